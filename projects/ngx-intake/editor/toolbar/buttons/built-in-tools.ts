import { builtInCommands, type EditorCommand } from '../../quill/commands/built-in-commands';
import type { PaneName } from '../panes/pane';
import type { PanelName } from '../panels/panel';
import type { EditorTool, ToolName } from './tool';

/** A built-in button. */
export interface BuiltInTool extends EditorTool, Pick<EditorCommand, 'value' | 'inGap' | 'canRun'> {
  /** The menu or form that the button opens. */
  readonly opens?: PanelName;
  /** The pane that the button shows or hides. */
  readonly pane?: PaneName;
  /** Whether the icon is mirrored on a right-to-left page. */
  readonly isMirrored?: boolean;
}

/**
 * Returns the built-in buttons by name, each with a label and an icon for its command or panel.
 * `link` and `image` have neither a command nor a panel, because `Tools` itself opens the link
 * form and the file picker.
 */
export function builtInTools(): Record<ToolName, BuiltInTool> {
  const commands = builtInCommands;
  const h = 'M4 6v12M11 6v12M4 12h7';
  const rows = 'M10 6h10M10 12h10M10 18h10';
  const steps = 'M4 5h16M12 10h8M12 14h8M4 19h16';
  return {
    heading1: { ...commands.heading1, label: 'Heading 1', icon: `${h}M16 12l3-2v8` },
    heading2: {
      ...commands.heading2,
      label: 'Heading 2',
      icon: `${h}M16 12c0-3 5-3 5 0 0 2-5 3-5 6h5`,
    },
    heading3: { ...commands.heading3, label: 'Heading 3', icon: `${h}M16 10h5l-3 3c4 0 4 6-2 5` },
    bold: {
      ...commands.bold,
      label: 'Bold',
      icon: 'M7 5h6c4 0 4 6 0 6H7h7c5 0 5 8 0 8H7zM8 5v14',
      shortcut: 'Mod+B',
    },
    italic: {
      ...commands.italic,
      label: 'Italic',
      icon: 'M11 5h7M6 19h7M15 5L9 19',
      shortcut: 'Mod+I',
    },
    underline: {
      ...commands.underline,
      label: 'Underline',
      icon: 'M7 4v7c0 7 10 7 10 0V4M5 20h14',
      shortcut: 'Mod+U',
    },
    strike: {
      ...commands.strike,
      label: 'Strikethrough',
      icon: 'M16 7c-2-4-11-2-8 3M4 12h16M7 17c3 4 12 2 9-3',
    },
    code: { ...commands.code, label: 'Inline code', icon: 'M9 7l-5 5 5 5M15 7l5 5-5 5' },
    subscript: {
      ...commands.subscript,
      label: 'Subscript',
      icon: 'M4 6l9 10M13 6L4 16M17 15c1-2 5-1 3 2l-3 3h4',
    },
    superscript: {
      ...commands.superscript,
      label: 'Superscript',
      icon: 'M4 9l9 10M13 9L4 19M17 5c1-2 5-1 3 2l-3 3h4',
    },
    bulletList: {
      ...commands.bulletList,
      label: 'Bulleted list',
      icon: `${rows}M4 6h1M4 12h1M4 18h1`,
    },
    orderedList: {
      ...commands.orderedList,
      label: 'Numbered list',
      icon: `${rows}M4 5l1-1v5M3 15c1-2 4-1 3 1l-3 3h3`,
    },
    checkList: {
      ...commands.checkList,
      label: 'Checklist',
      icon: 'M12 7h8M12 17h8M3 7l2 2 4-4M3 17l2 2 4-4',
    },
    outdent: {
      ...commands.outdent,
      label: 'Decrease indent',
      icon: `${steps}M8 9l-4 3 4 3`,
      shortcut: 'Mod+[',
    },
    indent: {
      ...commands.indent,
      label: 'Increase indent',
      icon: `${steps}M4 9l4 3-4 3`,
      shortcut: 'Mod+]',
    },
    alignLeft: { ...commands.alignLeft, label: 'Align left', icon: 'M4 6h16M4 12h8M4 18h12' },
    direction: {
      ...commands.direction,
      label: 'Text direction',
      icon: 'M11 14V4h7M15 4v10M11 4a3 3 0 0 0 0 6M20 19H4l3-3M4 19l3 3',
    },
    color: {
      label: 'Text colour',
      icon: 'M7 16l5-12 5 12M9 12h6M4 20h16',
      format: 'color',
      opens: 'color',
    },
    highlight: {
      label: 'Highlight',
      icon: 'M15 4l5 5-8 8H7v-5zM4 21h16',
      format: 'background',
      opens: 'highlight',
    },
    numbering: {
      label: 'List numbering',
      icon: 'M9 4L7 20M17 4l-2 16M4 9h16M4 15h16',
      format: 'list',
      opens: 'numbering',
    },
    codeLanguage: {
      label: 'Code language',
      icon: 'M9 4C4 4 9 12 4 12c5 0 0 8 5 8M15 4c5 0 0 8 5 8-5 0 0 8-5 8',
      format: 'code-block',
      opens: 'codeLanguage',
    },
    rule: { ...commands.rule, label: 'Insert rule', icon: 'M3 12h18' },
    table: {
      label: 'Table',
      icon: 'M3 5h18v14H3zM3 10h18M3 15h18M9 5v14M15 5v14',
      format: 'table',
      opens: 'table',
    },
    alignCenter: { ...commands.alignCenter, label: 'Centre', icon: 'M4 6h16M8 12h8M6 18h12' },
    alignRight: { ...commands.alignRight, label: 'Align right', icon: 'M4 6h16M12 12h8M8 18h12' },
    justify: { ...commands.justify, label: 'Justify', icon: 'M4 6h16M4 12h16M4 18h16' },
    blockquote: {
      ...commands.blockquote,
      label: 'Quote',
      icon: 'M10 12H5V7h5v6c0 3-2 4-4 5M19 12h-5V7h5v6c0 3-2 4-4 5',
    },
    codeBlock: {
      ...commands.codeBlock,
      label: 'Code block',
      icon: 'M3 4h18v16H3zM10 9l-3 3 3 3M14 9l3 3-3 3',
    },
    link: {
      label: 'Link',
      icon: 'M10 8H7a4 4 0 0 0 0 8h3M14 8h3a4 4 0 0 1 0 8h-3M8 12h8',
      format: 'link',
      isActive: ({ link }) => !!link,
      shortcut: 'Mod+K',
    },
    image: {
      label: 'Insert image',
      icon: 'M3 5h18v14H3zM3 17l6-6 5 5 3-3 4 4M16 9h1',
      format: 'image',
    },
    clean: {
      ...commands.clean,
      label: 'Clear formatting',
      icon: 'M5 5h12M11 5L8 19M15 15l5 5M20 15l-5 5',
    },
    style: {
      label: 'Paragraph style',
      icon: 'M13 4v16M17 4v16M19 4H10a4 4 0 0 0 0 8h3',
      opens: 'style',
    },
    fontSize: {
      label: 'Font size',
      icon: 'M9 5h12M15 5v14M3 12h7M6.5 12v7',
      format: 'size',
      opens: 'fontSize',
    },
    fontFamily: {
      label: 'Font',
      icon: 'M6 19l6-14 6 14M8 14h8M3 19h6M15 19h6',
      format: 'font',
      opens: 'fontFamily',
    },
    video: {
      label: 'Insert video',
      icon: 'M3 5h18v14H3zM10 9l5 3-5 3z',
      format: 'video',
      opens: 'video',
    },
    find: {
      label: 'Find and replace',
      icon: 'M10 4a6 6 0 1 0 0 12 6 6 0 0 0 0-12M15 15l5 5',
      shortcut: 'Mod+F',
      pane: 'find',
    },
    source: { label: 'HTML source', icon: 'M7 8l-4 4 4 4M17 8l4 4-4 4M14 5l-4 14', pane: 'source' },
    undo: {
      ...commands.undo,
      label: 'Undo',
      icon: 'M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4',
      shortcut: 'Mod+Z',
      isMirrored: true,
    },
    redo: {
      ...commands.redo,
      label: 'Redo',
      icon: 'M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h4',
      shortcut: 'Mod+Shift+Z',
      isMirrored: true,
    },
  };
}
