import { isSameValue, lengthOf, type Formats } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { compactChange, type ChangeOp } from '../../editing/diff-lines';
import { lineLength } from '../../editing/editor-state';
import { lineBlots, readLine } from '../blots/line-blots';
import { createDelta, internalsOf, replaceMethod } from '../internals';
import { schemaOf } from '../schema/quill-schema';
import { LONG_RANGE, markAsCommand } from './apply-delta';

/**
 * Makes an inline format on a long range, such as bold on all of a document, take linear time. Quill
 * would wrap each piece of text in the page, and then merge the wrappers pair by pair.
 */
export function patchFormatText(quill: Quill): void {
  const { editor, scroll } = internalsOf(quill);
  const schema = schemaOf(quill);
  if (!schema.supportsNesting) return;
  replaceMethod(editor, 'formatText', (formatText) => (index, length, formats = {}) => {
    const isInline = Object.keys(formats).every((name) => schema.kindOf(name) === 'inline');
    if (length < LONG_RANGE || !isInline) return formatText(index, length, formats);
    scroll.update();
    const change = createDelta(quill, formatChange(quill, [{ index, length }], formats)).chop();
    return change.ops.length ? editor.applyDelta(markAsCommand(change)) : change;
  });
}

/** The change that gives inline formats to ranges, which are in order. Code, block embeds and the ends of lines take none. */
export function formatChange(quill: Quill, ranges: readonly Range[], formats: Formats): ChangeOp[] {
  const change: ChangeOp[] = [];
  let [at, done, next] = [0, 0, 0];
  const advance = (count: number, attributes?: Formats): void => {
    const end = at + count;
    for (; attributes && ranges[next]?.index < end; next++) {
      const { index, length } = ranges[next];
      const [from, to] = [Math.max(at, index), Math.min(end, index + length)];
      if (from < to) change.push({ retain: from - done }, { retain: to - from, attributes });
      if (from < to) done = to;
      if (index + length > end) break;
    }
    at = end;
  };
  for (const line of lineBlots(quill).map(readLine)) {
    if (line.isEmbed || line.formats['code-block']) {
      advance(lineLength(line));
      continue;
    }
    for (const op of line.ops) advance(lengthOf([op]), formatsToChange(op.attributes, formats));
    advance(1);
  }
  return compactChange(change);
}

/** Those of `wanted` that differ from `present`, as a delta has them: `null` takes a format away. */
function formatsToChange(present: Formats | undefined, wanted: Formats): Formats {
  const changed: Record<string, unknown> = {};
  for (const name in wanted) {
    const value = wanted[name] || null;
    if (!isSameValue(present?.[name] ?? null, value)) changed[name] = value;
  }
  if (changed['link'] === null && present?.['linkAttributes']) changed['linkAttributes'] = null;
  return changed;
}
