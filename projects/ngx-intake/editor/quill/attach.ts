import type Quill from 'quill';
import type { Delta } from 'quill';
import type { ShortcutRules } from '../editing/shortcuts';
import { routeLinksThroughSettings } from './commands/link';
import { routeApiThroughCommands } from './commands/nested-quill-api';
import { attachInput } from './input/edit-events';
import { followAddresses } from './input/follow-addresses';
import { retypeLinks } from './input/retype-links';
import { attachTypingShortcuts } from './input/typing-shortcuts';
import { patchDeltaMethods } from './patches/apply-delta';
import { patchForeignMarkup } from './patches/foreign-markup';
import { patchFormatText } from './patches/format-text';
import { patchGetFormat } from './patches/get-format';
import { isReplacingImageUrl, patchHistory } from './patches/history';
import { patchShadowSelection } from './patches/shadow-dom';
import { highlightCells } from './selection/cell-highlight';
import { watchMultiClicks } from './selection/multi-click';
import { trackedRangesOf } from './selection/tracked-ranges';

/**
 * Installs what any Quill needs to work with the library's clipboard, a plain `quill-editor` too.
 * Returns a function that removes the listeners.
 */
export function attachPatches(quill: Quill): () => void {
  patchDeltaMethods(quill);
  patchHistory(quill);
  const onChange = (type: string, change: Delta, before: Delta, source: string): void => {
    if (type === 'text-change' && !isReplacingImageUrl(quill))
      trackedRangesOf(quill).transform(change, before, source);
  };
  quill.on('editor-change', onChange as never);
  const detachers = [patchShadowSelection(quill), watchMultiClicks(quill), highlightCells(quill)];
  return () => {
    quill.off('editor-change', onChange);
    for (const detach of detachers) detach();
  };
}

/** Installs the editing of `intake-editor`, which knows about boxes. Returns a function that removes the listeners. */
export function attachEditing(quill: Quill, rules: () => ShortcutRules): () => void {
  patchGetFormat(quill);
  patchFormatText(quill);
  patchForeignMarkup(quill);
  routeApiThroughCommands(quill);
  routeLinksThroughSettings(quill);
  attachTypingShortcuts(quill, rules);
  followAddresses(quill);
  const detachers = [attachInput(quill), retypeLinks(quill)];
  return () => detachers.forEach((detach) => detach());
}
