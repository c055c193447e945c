import {
  decodeStack,
  embedOf,
  encodeStack,
  INLINE_MARKUP,
  lengthOf,
  type KeptElement,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { restyle, styleOfElement, tagOfStyle } from '../../editing/markup-styles';
import type { MarkupStyle } from '../../value/markup-options';
import { createDelta } from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { schemaOf } from '../schema/quill-schema';
import { tableRangesOf } from '../selection/table-ranges';

/** Some selected content, with the kept elements around all of it. */
interface Run extends Range {
  readonly stack: readonly KeptElement[];
}

/** Whether all the selected text has a text style. At a caret, whether typed text would. */
export function hasTextStyle(
  quill: Quill,
  range: Range,
  style: MarkupStyle,
  styles: readonly MarkupStyle[],
): boolean {
  const runs = runsIn(quill, range);
  const stacks = runs.length ? runs.map(({ stack }) => stack) : [stackAt(quill, range)];
  return stacks.every((stack) => stack.some((each) => styleOfElement(each, styles) === style));
}

/**
 * Gives the selected text a style, or takes it away if all of it has that. At a caret it holds for
 * what is typed next, as bold does.
 */
export function toggleTextStyle(
  quill: Quill,
  style: MarkupStyle,
  styles: readonly MarkupStyle[],
): void {
  const range = quill.getSelection(true);
  const change = hasTextStyle(quill, range, style, styles) ? withoutStyle : withStyle;
  const valueFor = (stack: readonly KeptElement[]): string | null =>
    encodeStack(change(stack, style, styles)) ?? null;
  if (!range.length) {
    quill.format(INLINE_MARKUP, valueFor(stackAt(quill, range)) ?? false, 'user');
    return;
  }
  const delta = createDelta(quill);
  let end = 0;
  for (const { index, length, stack } of runsIn(quill, range)) {
    delta.retain(index - end).retain(length, { [INLINE_MARKUP]: valueFor(stack) });
    end = index + length;
  }
  if (end) quill.updateContents(markAsCommand(delta), 'user');
}

/** A style takes the place of another with the same element. Otherwise it becomes the innermost element. */
function withStyle(
  stack: readonly KeptElement[],
  style: MarkupStyle,
  styles: readonly MarkupStyle[],
): readonly KeptElement[] {
  const at = stack.findIndex(
    (each) => each.tag === tagOfStyle(style) && styleOfElement(each, styles),
  );
  if (at >= 0) return stack.with(at, restyle(stack[at], styleOfElement(stack[at], styles), style));
  // The stack of a break ends with the `br` itself.
  const end = stack.length - (stack.at(-1)?.tag === 'br' ? 1 : 0);
  return stack.toSpliced(end, 0, restyle({}, undefined, style));
}

/** An element with other classes, or with a format such as a colour, loses only the classes of the style. */
function withoutStyle(
  stack: readonly KeptElement[],
  style: MarkupStyle,
  styles: readonly MarkupStyle[],
): readonly KeptElement[] {
  return stack.flatMap((element) => {
    if (styleOfElement(element, styles) !== style) return element;
    const rest = restyle(element, style);
    return style.class && (rest.attrs?.['class'] || rest.formats) ? rest : [];
  });
}

function stackAt(quill: Quill, { index }: Range): readonly KeptElement[] {
  return decodeStack(quill.getFormat(index)[INLINE_MARKUP]);
}

/** Returns the selected text and inline embeds, without the ends of lines. */
function runsIn(quill: Quill, range: Range): Run[] {
  const { isBlockEmbed } = schemaOf(quill);
  const runs: Run[] = [];
  for (const selected of range.length ? (tableRangesOf(quill, range) ?? [range]) : []) {
    let { index } = selected;
    for (const { insert = '', attributes } of quill.getContents(index, selected.length).ops) {
      const stack = decodeStack(attributes?.[INLINE_MARKUP]);
      if (typeof insert === 'string') {
        for (const text of insert.matchAll(/[^\n]+/g))
          runs.push({ index: index + text.index, length: text[0].length, stack });
      } else if (!isBlockEmbed(embedOf({ insert })[0])) {
        runs.push({ index, length: 1, stack });
      }
      index += lengthOf([{ insert }]);
    }
  }
  return runs;
}
