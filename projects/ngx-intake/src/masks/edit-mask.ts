import { applyEdit } from '../filters/apply-filter';
import type { FilterChange, FilterContext, FilterProblem, MaskEdit } from '../filters/input-filter';
import { withPlainDigits } from '../filters/number-locale';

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
  return kind === 'paste' ? plain.trim().replace(/\r\n?|\n/g, '\t') : plain;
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
 */
export function editMask(
  given: MaskEdit,
  shape: MaskShape,
  context: FilterContext,
): FilterChange | FilterProblem {
  const refusal = pasteLimitProblem(given, context);
  if (refusal) return refusal;
  const edit = { ...given, text: insertedText(given) };
  const { kind, before, text, replaced, after } = edit;
  if (kind === 'type' && [...text].length > 1)
    return editKeyByKey(edit, (key) => editMask(key, shape, context));
  const old = shape.read(before + replaced + after);
  const replacesAll = !before && !after;
  if (kind === 'type' && replacesAll) return typeCharacter(edit, [], [], shape);
  if ('reason' in old || replacesAll) return reformat(applyEdit(edit, text), shape);

  const head = old.filter(({ at }) => at < before.length).map(characterOf);
  const tail = old.filter(({ at }) => at >= (before + replaced).length).map(characterOf);
  if (kind === 'type') return typeCharacter(edit, head, tail, shape);
  // Backspace or Delete on a literal removes the entered character beyond it.
  if (head.length + tail.length === old.length) {
    if (kind === 'backspace') head.pop();
    if (kind === 'delete') tail.shift();
  }
  const pasted = [...text].filter((character) => !isSeparator(character));
  const change = layOut([...head, ...pasted], tail, shape);
  if (!('reason' in change)) return change;
  if (kind === 'paste') return reformat(applyEdit(edit, text), shape);
  const [from, to] = [
    old[head.length]?.at ?? before.length,
    old[old.length - tail.length]?.at ?? Infinity,
  ];
  const all = before + replaced + after;
  return { text: all.slice(0, from) + all.slice(to), caret: from };
}

function typeCharacter(
  { before, text }: MaskEdit,
  head: string[],
  tail: string[],
  shape: MaskShape,
): FilterChange | FilterProblem {
  const here = layOut(head, tail, shape);
  const literals = shape.literalsAfter?.(head);
  const start = layOut(head, [], shape);
  const shown = 'reason' in start ? 0 : Math.max(before.length - start.text.length, 0);
  const isLiteral = !!literals?.slice(shown).includes(text);
  const change = layOut([...head, text], tail, shape);
  const skipsLiterals = 'reason' in change && isSeparator(text) && literals !== '';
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

/** Lays a text out in the mask if it fits, and otherwise leaves it as it is. */
function reformat(change: FilterChange, shape: MaskShape): FilterChange {
  const entered = shape.read(change.text);
  if ('reason' in entered) return change;
  const count = entered.filter(({ at }) => at < change.caret).length;
  const characters = entered.map(characterOf);
  const laid = layOut(characters.slice(0, count), characters.slice(count), shape);
  // A paste of only punctuation has no entered characters, and would vanish if it were laid out.
  return 'reason' in laid || !entered.length ? change : laid;
}

export function characterOf({ character }: Entered): string {
  return character;
}
