import { isStructuralFormat, structuralFormats, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { insertRule } from '../../editing/insertion';
import { formatLines } from '../../editing/line-formats';
import { formatsAt } from '../../quill/commands/active-formats';
import { runCommand } from '../../quill/commands/run-command';
import { allowsFormat, schemaOf } from '../../quill/schema/quill-schema';
import { elementAt } from '../../quill/selection/elements';
import type { PanelName } from '../panels/panel';
import type { EditorTool, ToolName } from './tool';

/** A button that sets a format to the first of `values`, and counts any of them as on. */
function toggle(label: string, icon: string, format: string, ...values: unknown[]): EditorTool {
  const isActive = (formats: Formats): boolean =>
    values.length ? values.includes(formats[format]) : !!formats[format];
  return {
    label,
    icon,
    format,
    isActive,
    run: (quill) =>
      setFormat(
        quill,
        format,
        !isActive(formatsAt(quill, quill.getSelection(true))) && (values[0] ?? true),
      ),
  };
}

function setFormat(quill: Quill, name: string, value: unknown): void {
  if (!isStructuralFormat(name, schemaOf(quill))) quill.format(name, value, 'user');
  else
    runCommand(quill, quill.getSelection(true), (state, schema) =>
      formatLines(state, name, value, schema),
    );
}

/** `removeFormat` would delete the images as well, and take cells out of their table. */
function clean(quill: Quill): void {
  const range = quill.getSelection(true);
  const { ops } = quill.getContents(range.index, range.length);
  const last = formatsAt(quill, { index: range.index + range.length, length: 0 });
  const boxed = ops.some(({ attributes }) => attributes?.['within']) ? ['list', 'blockquote'] : [];
  const names = new Set([
    ...ops.flatMap(({ attributes }) => Object.keys(attributes ?? {})),
    ...boxed,
    ...Object.keys(last),
  ]);
  for (const name of names)
    if (allowsFormat(quill, name) && name !== 'table' && !structuralFormats.includes(name))
      setFormat(quill, name, false);
}

/** A built-in button. */
export interface BuiltInTool extends EditorTool {
  /** The menu or form that it opens. */
  readonly opens?: PanelName;
  /** Its icon points along the text. */
  readonly isMirrored?: boolean;
}

function isRtl(quill: Quill): boolean {
  const line = elementAt(
    quill,
    quill.getSelection(true).index,
    'p, li, td, th, h1, h2, h3, h4, h5, h6, blockquote, div',
  );
  return getComputedStyle(line ?? quill.root).direction === 'rtl';
}

/** Turns the selected lines round. Those that run as the page does need no format. */
function turn(quill: Quill): void {
  const direction = isRtl(quill) ? 'ltr' : 'rtl';
  quill.format(
    'direction',
    direction !== getComputedStyle(quill.root).direction && direction,
    'user',
  );
}

/** The keys that Quill and the editor bind. */
export const shortcuts: Partial<Record<ToolName, string>> = {
  bold: 'Mod+B',
  italic: 'Mod+I',
  underline: 'Mod+U',
  link: 'Mod+K',
  indent: 'Mod+]',
  outdent: 'Mod+[',
  undo: 'Mod+Z',
  redo: 'Mod+Shift+Z',
};

/** The built-in buttons by name. The toolbar itself handles the link and the image. */
export function builtInTools(): Record<ToolName, BuiltInTool> {
  const h = 'M4 6v12M11 6v12M4 12h7';
  const rows = 'M10 6h10M10 12h10M10 18h10';
  const steps = 'M4 5h16M12 10h8M12 14h8M4 19h16';
  return {
    heading1: toggle('Heading 1', `${h}M16 12l3-2v8`, 'header', 1),
    heading2: toggle('Heading 2', `${h}M16 12c0-3 5-3 5 0 0 2-5 3-5 6h5`, 'header', 2),
    heading3: toggle('Heading 3', `${h}M16 10h5l-3 3c4 0 4 6-2 5`, 'header', 3),
    bold: toggle('Bold', 'M7 5h6c4 0 4 6 0 6H7h7c5 0 5 8 0 8H7zM8 5v14', 'bold'),
    italic: toggle('Italic', 'M11 5h7M6 19h7M15 5L9 19', 'italic'),
    underline: toggle('Underline', 'M7 4v7c0 7 10 7 10 0V4M5 20h14', 'underline'),
    strike: toggle('Strikethrough', 'M16 7c-2-4-11-2-8 3M4 12h16M7 17c3 4 12 2 9-3', 'strike'),
    code: toggle('Inline code', 'M9 7l-5 5 5 5M15 7l5 5-5 5', 'code'),
    subscript: toggle('Subscript', 'M4 6l9 10M13 6L4 16M17 15c1-2 5-1 3 2l-3 3h4', 'script', 'sub'),
    superscript: toggle(
      'Superscript',
      'M4 9l9 10M13 9L4 19M17 5c1-2 5-1 3 2l-3 3h4',
      'script',
      'super',
    ),
    bulletList: toggle('Bulleted list', `${rows}M4 6h1M4 12h1M4 18h1`, 'list', 'bullet'),
    orderedList: toggle(
      'Numbered list',
      `${rows}M4 5l1-1v5M3 15c1-2 4-1 3 1l-3 3h3`,
      'list',
      'ordered',
    ),
    checkList: toggle(
      'Checklist',
      'M12 7h8M12 17h8M3 7l2 2 4-4M3 17l2 2 4-4',
      'list',
      'unchecked',
      'checked',
    ),
    outdent: {
      label: 'Decrease indent',
      icon: `${steps}M8 9l-4 3 4 3`,
      format: 'indent',
      run: (quill) => setFormat(quill, 'indent', '-1'),
    },
    indent: {
      label: 'Increase indent',
      icon: `${steps}M4 9l4 3-4 3`,
      format: 'indent',
      run: (quill) => setFormat(quill, 'indent', '+1'),
    },
    alignLeft: {
      label: 'Align left',
      icon: 'M4 6h16M4 12h8M4 18h12',
      format: 'align',
      run: (quill) => quill.format('align', isRtl(quill) && 'left', 'user'),
    },
    direction: {
      label: 'Text direction',
      icon: 'M11 14V4h7M15 4v10M11 4a3 3 0 0 0 0 6M20 19H4l3-3M4 19l3 3',
      format: 'direction',
      isActive: ({ direction }) => !!direction,
      run: turn,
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
    rule: {
      label: 'Insert rule',
      icon: 'M3 12h18',
      format: 'divider',
      run: (quill) => runCommand(quill, quill.getSelection(true), insertRule),
    },
    table: {
      label: 'Table',
      icon: 'M3 5h18v14H3zM3 10h18M3 15h18M9 5v14M15 5v14',
      format: 'table',
      opens: 'table',
    },
    alignCenter: toggle('Centre', 'M4 6h16M8 12h8M6 18h12', 'align', 'center'),
    alignRight: toggle('Align right', 'M4 6h16M12 12h8M8 18h12', 'align', 'right'),
    justify: toggle('Justify', 'M4 6h16M4 12h16M4 18h16', 'align', 'justify'),
    blockquote: toggle(
      'Quote',
      'M10 12H5V7h5v6c0 3-2 4-4 5M19 12h-5V7h5v6c0 3-2 4-4 5',
      'blockquote',
    ),
    codeBlock: toggle('Code block', 'M3 4h18v16H3zM10 9l-3 3 3 3M14 9l3 3-3 3', 'code-block'),
    link: {
      label: 'Link',
      icon: 'M10 8H7a4 4 0 0 0 0 8h3M14 8h3a4 4 0 0 1 0 8h-3M8 12h8',
      format: 'link',
      isActive: ({ link }) => !!link,
    },
    image: {
      label: 'Insert image',
      icon: 'M3 5h18v14H3zM3 17l6-6 5 5 3-3 4 4M16 9h1',
      format: 'image',
    },
    clean: {
      label: 'Clear formatting',
      icon: 'M5 5h12M11 5L8 19M15 15l5 5M20 15l-5 5',
      run: clean,
    },
    undo: {
      label: 'Undo',
      isMirrored: true,
      icon: 'M8 5L4 9l4 4M4 9h11a5 5 0 0 1 0 10h-4',
      run: (quill) => quill.history.undo(),
    },
    redo: {
      label: 'Redo',
      isMirrored: true,
      icon: 'M16 5l4 4-4 4M20 9H9a5 5 0 0 0 0 10h4',
      run: (quill) => quill.history.redo(),
    },
  };
}
