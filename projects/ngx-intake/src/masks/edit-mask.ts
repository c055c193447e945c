import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterContext, FilterProblem, MaskEdit } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';
import { cellsProblem, withTabsForBreaks } from './cells';

/** A character that the user entered, and where it starts in a text. */
export interface Entered {
  readonly character: string;
  readonly at: number;
}

/** How a mask lays entered characters out, and finds them again. */
export interface MaskShape {
  /** The entered characters of a text in any spelling, or what is wrong with it. */
  read(text: string): readonly Entered[] | FilterProblem;
  /** The text for some characters, which ends with the last of them, or why they do not fit. */
  write(characters: readonly string[]): string | FilterProblem;
  /** The literals that would come next. Without it, a typed separator is taken anywhere and not shown. */
  literalsAfter?(characters: readonly string[]): string;
}

/** Whether a character is white space or punctuation that only separates other characters. */
export function isSeparator(character: string): boolean {
  return /^[\s\p{P}]$/u.test(character) && !/[%#&@*?!]/.test(character);
}

/**
 * An edit's text with ASCII digits. A paste is also trimmed, and its line breaks become tabs,
 * because an `input` cannot hold them.
 */
export function insertedText({ text, kind }: MaskEdit): string {
  const plain = withPlainDigits(text);
  return kind === 'paste' ? withTabsForBreaks(plain.trim()) : plain;
}

export function pasteLimitProblem(
  { text }: MaskEdit,
  { maxPasteLength: max }: FilterContext,
): FilterProblem | undefined {
  return text.length > max ? { reason: 'limit', max } : undefined;
}

/** Applies an edit of several characters, such as a composition, as one keystroke for each. */
export function editKeyByKey(
  edit: MaskEdit,
  make: (edit: MaskEdit) => FilterChange | FilterProblem,
): FilterChange | FilterProblem {
  let { before, replaced, after } = edit;
  for (const text of edit.text) {
    const change = make({ before, replaced, after, text, kind: 'type' });
    if ('reason' in change) return change;
    [before, replaced, after] = [
      change.text.slice(0, change.caret),
      '',
      change.text.slice(change.caret),
    ];
  }
  return { text: before + after, caret: before.length };
}

/**
 * Applies an edit to a mask. A key that does not fit is refused. A paste or a deletion whose result
 * does not fit is applied unchanged, so that `parse` reports it and nothing is silently dropped.
 * Text that is not in the mask's own layout is edited as plain text.
 */
export function editMask(
  given: MaskEdit,
  shape: MaskShape,
  context: FilterContext,
): FilterChange | FilterProblem {
  const refusal = pasteLimitProblem(given, context);
  if (refusal) return refusal;
  const text = given.kind === 'paste' ? unquoted(insertedText(given), shape) : insertedText(given);
  const edit = { ...given, text };
  const { kind, before, replaced, after } = edit;
  if (cellsProblem(text)) return editPlainText(edit, shape);
  if (kind === 'type' && [...text].length > 1)
    return editKeyByKey(edit, (key) => editMask(key, shape, context));
  const isKey = kind === 'type' && !!text;
  if (!before && !after)
    return isKey ? typeCharacter(edit, [], [], shape) : editPlainText(edit, shape);
  const all = before + replaced + after;
  const old = shape.read(all);
  if ('reason' in old || !editsLayout(edit, old.map(characterOf), shape))
    return editPlainText(edit, shape);

  const head = old.filter(({ at }) => at < before.length).map(characterOf);
  const tail = old.filter(({ at }) => at >= (before + replaced).length).map(characterOf);
  if (isKey) return typeCharacter(edit, head, tail, shape);
  if (kind === 'paste') return pasteBetween(edit, head, tail, shape);
  // Backspace or Delete on a literal removes the entered character beyond it.
  if (head.length + tail.length === old.length) {
    if (kind === 'backspace') head.pop();
    if (kind === 'delete') tail.shift();
  }
  const change = layOut(head, tail, shape);
  if (!('reason' in change)) return change;
  const [from, to] = [
    old[head.length]?.at ?? before.length,
    old[old.length - tail.length]?.at ?? Infinity,
  ];
  return { text: all.slice(0, from) + all.slice(to), caret: from };
}

/** A spreadsheet's cell without its quote marks, if the shape can read it only so. */
function unquoted(text: string, shape: MaskShape): string {
  const cell = /^"([^"]+)"$/.exec(text)?.[1].trim();
  return cell && 'reason' in shape.read(text) && !('reason' in shape.read(cell)) ? cell : text;
}

/** Whether an edit is made in the mask's own layout, which may end with literals that were typed. */
function editsLayout(
  { before, text, replaced, after }: MaskEdit,
  characters: readonly string[],
  shape: MaskShape,
): boolean {
  const all = before + replaced + after;
  const own = shape.write(characters);
  if (own === all) return true;
  if (typeof own !== 'string' || !all.startsWith(own)) return false;
  // Literals at the end are deleted as plain text. They may be the last of something that the user
  // is removing, such as the space of ` x45`.
  const deletesEnd = !text && before.length >= own.length;
  return !deletesEnd && !!shape.literalsAfter?.(characters).startsWith(all.slice(own.length));
}

/** Applies an edit as any text box would, and lays the result out if it fits. */
function editPlainText(edit: MaskEdit, shape: MaskShape): FilterChange | FilterProblem {
  const { kind, before, text, replaced, after } = edit;
  const change = applyEdit(edit, text);
  const entered = shape.read(change.text);
  const cells = cellsProblem(change.text);
  if (cells) {
    // Cells may land only if the shape itself objects to them. Otherwise the filter's `parse` would
    // take them for one value.
    const isFlagged = 'reason' in entered && entered.character === '\t';
    return isFlagged || !text ? change : cells;
  }
  const laid = 'reason' in entered ? entered : layOutAround(change.caret, entered, shape);
  if ('reason' in laid)
    return kind === 'type' && fits(before + replaced + after, shape) ? laid : change;
  // Punctuation alone has no entered characters, and would vanish if it were laid out.
  if ('reason' in entered || !entered.length) return change;
  return text || deletesEnteredNext(edit, entered) ? laid : change;
}

function fits(text: string, shape: MaskShape): boolean {
  const entered = shape.read(text);
  return !('reason' in entered) && typeof shape.write(entered.map(characterOf)) === 'string';
}

/**
 * Whether the same deletion, made again, would take an entered character or nothing. Until then a
 * new layout would remove what the user is about to delete, and their next key would take a digit.
 * A cut has no known direction, so both of its sides count.
 */
function deletesEnteredNext(
  { kind, before, after }: MaskEdit,
  entered: readonly Entered[],
): boolean {
  const caret = before.length;
  const backward = !before || entered.some(({ at, character }) => at + character.length === caret);
  const forward = !after || entered.some(({ at }) => at === caret);
  return (backward || kind === 'delete') && (forward || kind === 'backspace');
}

function pasteBetween(
  edit: MaskEdit,
  head: readonly string[],
  tail: readonly string[],
  shape: MaskShape,
): FilterChange | FilterProblem {
  const pasted = [...edit.text].filter((character) => !isSeparator(character));
  const change = layOut([...head, ...pasted], tail, shape);
  // Separators are dropped only if the shape has nothing against them. The comma of `,45` starts an
  // extension, and a slash may contradict the pattern's own.
  const hasBadSeparator =
    pasted.join('') !== edit.text &&
    'reason' in shape.read(head.join('') + edit.text + tail.join(''));
  return 'reason' in change || hasBadSeparator ? editPlainText(edit, shape) : change;
}

function typeCharacter(
  { before, text }: MaskEdit,
  head: string[],
  tail: string[],
  shape: MaskShape,
): FilterChange | FilterProblem {
  const change = layOut([...head, text], tail, shape);
  const literals = shape.literalsAfter?.(head);
  const skipsLiterals = 'reason' in change && isSeparator(text) && literals !== '';
  if (!skipsLiterals && !literals?.includes(text)) return change;
  const here = layOut(head, tail, shape);
  const start = shape.write(head);
  const shown = typeof start === 'string' ? Math.max(before.length - start.length, 0) : 0;
  const isLiteral = !!literals?.slice(shown).includes(text);
  if (!(isLiteral || skipsLiterals) || 'reason' in here) return change;
  // Typing a literal shows the literals only up to the next letter or digit among them. If that one
  // were shown too, the user's key for it would go into a slot.
  const typedUpTo = isLiteral
    ? /^.[^\p{L}\p{N}]*/u.exec(literals!.slice(literals!.indexOf(text, shown)))![0].length +
      literals!.indexOf(text, shown)
    : Infinity;
  const added = (literals ?? '').slice(0, typedUpTo);
  return { text: tail.length ? here.text : here.text + added, caret: here.caret + added.length };
}

/** Lays out `head` and `tail` in the mask, with the caret after `head`. */
function layOut(
  head: readonly string[],
  tail: readonly string[],
  shape: MaskShape,
): FilterChange | FilterProblem {
  const text = shape.write([...head, ...tail]);
  if (typeof text !== 'string') return text;
  const last = (shape.read(text) as readonly Entered[])[head.length - 1];
  return { text, caret: last ? last.at + last.character.length : 0 };
}

/** Lays out the entered characters of a text, with the caret after those that stood before it. */
function layOutAround(
  caret: number,
  entered: readonly Entered[],
  shape: MaskShape,
): FilterChange | FilterProblem {
  const count = entered.filter(({ at }) => at < caret).length;
  const characters = entered.map(characterOf);
  return layOut(characters.slice(0, count), characters.slice(count), shape);
}

export function characterOf({ character }: Entered): string {
  return character;
}
