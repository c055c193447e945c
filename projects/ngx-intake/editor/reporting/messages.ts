import type { LostContent } from 'ngx-intake/private/document';

/** All the texts that the editor shows or announces, by key. */
export interface EditorMessages {
  /** The accessible name of an editor that has no label. */
  readonly editor: string;
  readonly toolbar: string;
  readonly linkAddress: string;
  readonly linkApply: string;
  readonly linkRemove: string;
  readonly linkInvalid: string;
  readonly uploading: (name: string) => string;
  readonly uploadPending: string;
  readonly uploadFailed: (name: string) => string;
  /** The label of the button that starts a failed upload again. */
  readonly retry?: string;
  readonly imagesLost: (count: number) => string;
  /** Used in place of `contentNamed` if the app provides only this message. */
  readonly contentLost: string;
  readonly contentNamed?: (lost: readonly LostContent[]) => string;
  readonly contentUnchecked?: string;
  readonly valueIncomplete?: string;
  /** The text of the character counter. */
  readonly counter?: (count: number, max: number | undefined) => string;
  /** The announcement for screen readers near the limit. Over the limit, `left` is negative. */
  readonly charactersLeft?: (left: number) => string;
  readonly dismiss?: string;
  readonly contentFlattened?: string;
  readonly fileRefused: (name: string) => string;
  /** For a file of a supported type that the browser cannot decode. */
  readonly imageUnreadable?: (name: string) => string;
  readonly imageTooLarge: (maxBytes: number) => string;
  readonly textTooLarge: (maxLength: number) => string;
  readonly rtfTooLarge: (maxLength: number) => string;
  readonly nestedTooDeep: (maxDepth: number) => string;
  readonly pasteFailed: string;
  readonly pasteInterrupted: string;
  readonly clipboardDenied: string;
  readonly loadFailed: string;
  readonly valueUnreadable: string;
  /** The label of the button that opens the tools that do not fit in the toolbar. */
  readonly moreTools?: string;
  /** The text box's description for screen readers. `keys` opens the keyboard help. */
  readonly helpHint?: (keys: string) => string;
  /** For a menu, a form or another tool whose code could not be downloaded. */
  readonly toolFailed?: string;
  /** Which match of a search is the current one, counted from 1. */
  readonly matchCount?: (current: number, total: number) => string;
  readonly noMatches?: string;
  readonly matchesReplaced?: (total: number) => string;
  /** For text in the source area that is over the limit of length or of depth. */
  readonly sourceTooLarge?: string;
  readonly sourceUnreadable?: string;
  /** `hosts` lists the sites that a video may come from. */
  readonly videoInvalid?: (hosts: string) => string;
  /** For formats or links in a code block, which holds plain text only. */
  readonly formattingLost?: string;
}

function size(bytes: number): string {
  return bytes < 1e6 ? `${bytes / 1e3} kB` : `${bytes / 1e6} MB`;
}

const nouns = {
  picture: ['a picture', 'pictures'],
  drawing: ['a drawing', 'drawings'],
  formula: ['a formula', 'formulas'],
  player: ['a video or audio player', 'video or audio players'],
  symbol: ['a symbol', 'symbols'],
  other: ['an embedded object', 'embedded objects'],
};

function namesOf(lost: readonly LostContent[]): string[] {
  return [...new Set(lost.map(({ kind }) => kind))].map((kind) => {
    const [{ words }, ...more] = lost.filter((each) => each.kind === kind);
    if (kind === 'text') return words ? `the text “${words}”` : 'some text';
    return more.length ? `${more.length + 1} ${nouns[kind][1]}` : nouns[kind][0];
  });
}

export const englishMessages: Required<EditorMessages> = {
  editor: 'Rich text',
  toolbar: 'Formatting',
  linkAddress: 'Link address',
  linkApply: 'Apply',
  linkRemove: 'Remove link',
  linkInvalid: 'Enter a web or email address.',
  uploading: (name) => `Uploading ${name}`,
  uploadPending: 'Wait until the images have been uploaded.',
  uploadFailed: (name) => `${name} could not be uploaded. It stays embedded in the text.`,
  retry: 'Retry',
  imagesLost: (count) => (count > 1 ? `${count} images were left out.` : 'One image was left out.'),
  contentLost: 'Some content was left out, because this editor cannot hold it.',
  contentNamed: (lost) =>
    `Left out, because this editor cannot hold it: ${namesOf(lost).join(', ')}.`,
  contentUnchecked:
    'Only the plain text of so large a paste was read. Check it for pictures, formulas and symbols.',
  valueIncomplete: 'Part of what you see here will not be saved, because something went wrong.',
  counter: (count, max) => (max === undefined ? `${count}` : `${count} / ${max}`),
  charactersLeft: (left) =>
    `${Math.abs(left)} ${Math.abs(left) === 1 ? 'character' : 'characters'} ${left < 0 ? 'too many' : 'left'}.`,
  dismiss: 'Dismiss',
  contentFlattened:
    'A table or a list was simplified, because this editor cannot hold its cells, lines or numbering.',
  fileRefused: (name) => `${name} was not added. Use a PNG, JPEG, GIF, WebP or AVIF image.`,
  imageUnreadable: (name) =>
    `${name} was not added. The image is damaged, or this browser cannot read it.`,
  imageTooLarge: (max) => `Nothing was added: an image is over the limit of ${size(max)}.`,
  textTooLarge: (max) => `Nothing was pasted: the content is over the limit of ${size(max)}.`,
  rtfTooLarge: (max) =>
    `Nothing was pasted: the document and its pictures are over the limit of ${size(max)}.`,
  nestedTooDeep: (max) => `Nothing was pasted: the content is nested more than ${max} levels deep.`,
  pasteFailed: 'Nothing was pasted, because something went wrong. Try again.',
  pasteInterrupted: 'Nothing was pasted, because the editor was reset or locked meanwhile.',
  clipboardDenied: 'The browser did not allow access to the clipboard. Use the keyboard shortcut.',
  loadFailed: 'The editor could not be loaded. Reload the page to try again.',
  valueUnreadable: 'The saved content could not be read.',
  moreTools: 'More tools',
  helpHint: (keys) => `Press ${keys} for keyboard help.`,
  toolFailed:
    'The tool could not be loaded. Check your connection and try again, or save and reload the page.',
  matchCount: (current, total) => `${current} of ${total}`,
  noMatches: 'No matches',
  matchesReplaced: (total) => `Replaced: ${total}`,
  sourceTooLarge: 'The HTML was not applied, because it is too long or too deeply nested.',
  sourceUnreadable:
    'The HTML was not applied, because it could not be read. Check that each tag, quotation mark and comment is closed.',
  videoInvalid: (hosts) => `Enter the address of a video from one of these sites: ${hosts}.`,
  formattingLost:
    'Formatting or links inside code were left out, because a code block holds only plain text.',
};
