import { isSameValue, type EditorOp } from 'ngx-intake/private/document';

/** A whole link. It is several ops, and several elements, if only a part of it is bold. */
export interface LinkRun {
  readonly start: number;
  /** Its text, with U+FFFC for each embed. */
  text: string;
  readonly link: unknown;
  readonly linkAttributes: unknown;
}

/** Returns the links among some ops, in order. */
export function linkRuns(ops: readonly EditorOp[]): LinkRun[] {
  const runs: LinkRun[] = [];
  let start = 0;
  let open: LinkRun | undefined;
  for (const { insert, attributes } of ops) {
    const text = typeof insert === 'string' ? insert : '\ufffc';
    const { link, linkAttributes } = attributes ?? {};
    if (!link) open = undefined;
    else if (
      open &&
      isSameValue(open.link, link) &&
      isSameValue(open.linkAttributes, linkAttributes)
    )
      open.text += text;
    else runs.push((open = { start, text, link, linkAttributes }));
    start += text.length;
  }
  return runs;
}
