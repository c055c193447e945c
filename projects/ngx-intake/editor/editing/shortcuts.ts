import {
  blockFormatOf,
  createOp,
  isCode,
  isSameValue,
  itemOf,
  lengthOf,
  mergeOps,
  replaceBoxes,
  sliceOps,
  validateNumbering,
  type Schema,
} from 'ngx-intake/private/document';
import { withAddressesLinked } from './addresses';
import { sliceLine } from './line-pieces';
import { startOf, type EditorState, type EditWithCaret } from './editor-state';
import { insertRule } from './insertion';
import { formatLines } from './line-formats';

/** Which typing shortcuts are enabled. */
export interface ShortcutRules {
  readonly markdown: boolean;
  readonly lists: boolean;
  readonly links: boolean;
}

/** The result of applying a typing shortcut. */
export interface Shortcut extends EditWithCaret {
  /**
   * The inline format that the shortcut applied, which the next typed character must not inherit.
   */
  readonly ends?: string;
}

const inlineMarks: [format: string, marks: RegExp][] = [
  ['code', /(?<!`)(`)([^`]+)`$/],
  ['bold', /(?<=^|[\s([“"'])(\*\*|__)([^\s*_](?:[^*_]*[^\s*_])?)\1$/],
  ['italic', /(?<=^|[\s([“"'])([*_])([^\s*_](?:[^*_]*[^\s*_])?)\1$/],
  ['strike', /(?<=^|[\s([“"'])(~~)([^\s~](?:[^~]*[^\s~])?)~~$/],
];

/** How many characters before the caret are searched for Markdown marks and addresses. */
const MAX_LOOKBEHIND = 2000;

/**
 * Applies the shortcut that the text before the caret triggers, if any. `isEnter` means that Enter
 * was pressed and has not been applied yet.
 */
export function shortcutAt(
  state: EditorState,
  schema: Schema,
  rules: ShortcutRules,
  isEnter = false,
): Shortcut | undefined {
  const { lines, from } = state;
  const line = lines[from.line];
  const head = sliceOps(line.ops, Math.max(from.offset - MAX_LOOKBEHIND, 0), from.offset);
  if (isCode(line) || head.at(-1)?.attributes?.['code']) return undefined;
  // Embeds and code become placeholders, which keep the offsets right and match no shortcut.
  const text = head
    .map((op) =>
      typeof op.insert === 'string' && !op.attributes?.['code']
        ? op.insert
        : '\ufffc'.repeat(lengthOf([op])),
    )
    .join('')
    .replaceAll('\u00a0', ' ');
  const isFence = /^```[\w+#.-]*$/.test(text);
  return (
    (from.offset <= MAX_LOOKBEHIND && (!isEnter || isFence)
      ? lineShortcut(state, isEnter ? `${text} ` : text, schema, rules)
      : undefined) ??
    (rules.markdown && !isEnter ? inlineShortcut(state, text, schema) : undefined) ??
    (rules.links && (isEnter || text.endsWith(' '))
      ? linkShortcut(state, text, isEnter, schema)
      : undefined)
  );
}

function lineShortcut(
  { lines, from }: EditorState,
  text: string,
  schema: Schema,
  rules: ShortcutRules,
): EditWithCaret | undefined {
  const line = lines[from.line];
  const caret = startOf(from.line);
  const bare = {
    lines: lines.with(from.line, sliceLine(line, from.offset)),
    from: caret,
    to: caret,
  };
  const isParagraph = !itemOf(line) && !blockFormatOf(line.formats, schema);
  if (rules.markdown && isParagraph && text === '---' && schema.kindOf('divider'))
    return insertRule(bare);
  const [name, value] = lineFormatFor(text, rules) ?? [];
  // In an item that is still empty, a list's marks choose another kind of list.
  const isOtherList =
    name === 'list' && !bare.lines[from.line].ops.length && (itemOf(line)?.list ?? value) !== value;
  if (!name || !schema.kindOf(name) || !(isParagraph || isOtherList)) return undefined;
  const formatted = formatLines(bare, name, value, schema);
  if (value !== 'ordered') return { ...formatted, caret };
  // The item gets the number that was typed, even if it is next to another list.
  const item = itemOf(formatted.lines[from.line])!;
  const numbering = validateNumbering({ start: parseInt(text), id: from.line + 2 });
  return { lines: replaceBoxes(formatted.lines, new Map([[item, { ...item, numbering }]])), caret };
}

function lineFormatFor(
  text: string,
  { markdown, lists }: ShortcutRules,
): [string, unknown] | undefined {
  if (lists && /^[-*] $/.test(text)) return ['list', 'bullet'];
  if (lists && /^[1-9]\d{0,8}[.)] $/.test(text)) return ['list', 'ordered'];
  if (lists && /^\[[ x]?\] $/.test(text))
    return ['list', text.includes('x') ? 'checked' : 'unchecked'];
  if (markdown && /^#{1,6} $/.test(text)) return ['header', text.length - 1];
  if (markdown && text === '> ') return ['blockquote', true];
  return markdown && /^```[\w+#.-]* $/.test(text)
    ? ['code-block', text.slice(3, -1) || 'plain']
    : undefined;
}

function inlineShortcut(
  { lines, from }: EditorState,
  text: string,
  schema: Schema,
): Shortcut | undefined {
  const isInOpenCode = text.split('`').length % 2 === 0;
  for (const [format, marks] of inlineMarks) {
    const [whole, mark] = (!isInOpenCode && schema.kindOf(format) && marks.exec(text)) || [];
    if (!whole) continue;
    const { ops } = lines[from.line];
    const start = from.offset - whole.length;
    const inner = sliceOps(ops, start + mark.length, from.offset - mark.length).map((op) =>
      createOp(op.insert, { ...op.attributes, [format]: true }),
    );
    return {
      lines: lines.with(from.line, {
        ...lines[from.line],
        ops: mergeOps([...sliceOps(ops, 0, start), ...inner, ...sliceOps(ops, from.offset)]),
      }),
      caret: { ...from, offset: from.offset - 2 * mark.length },
      ends: format,
    };
  }
  return undefined;
}

function linkShortcut(
  { lines, from }: EditorState,
  text: string,
  isEnter: boolean,
  schema: Schema,
): EditWithCaret | undefined {
  const { ops } = lines[from.line];
  const typed = isEnter ? text : text.slice(0, -1);
  const start =
    from.offset - text.length + Math.max(typed.lastIndexOf(' '), typed.lastIndexOf('\ufffc')) + 1;
  const word = sliceOps(ops, start, from.offset);
  const linked = withAddressesLinked(word, schema);
  if (text.split('`').length % 2 === 0 || isSameValue(word, linked)) return undefined;
  return {
    lines: lines.with(from.line, {
      ...lines[from.line],
      ops: mergeOps([...sliceOps(ops, 0, start), ...linked, ...sliceOps(ops, from.offset)]),
    }),
    caret: from,
  };
}
