import {
  decodeMarkup,
  inheritedLayout,
  LINE_MARKUP,
  omit,
  sharedDepth,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';
import { elementOfLine, withLineElement } from './kept-elements';

/** Whether a line is the last of a kept element that it is directly in, such as a callout. */
export function endsElement(lines: readonly NestedLine[], index: number): boolean {
  const { path } = lines[index];
  return (
    path.at(-1)?.box === 'element' && sharedDepth(lines[index], lines[index + 1]) < path.length
  );
}

/** Moves the last line of a kept element out of it, as a plain paragraph. */
export function leaveElement(lines: readonly NestedLine[], index: number): NestedLine[] {
  const [before, line] = [lines[index - 1], lines[index]];
  const path = line.path.slice(0, -1);
  const inherited = Object.keys(inheritedLayout(line.path) ?? {});
  const formats = { ...omit(line.formats, LINE_MARKUP, ...inherited), ...inheritedLayout(path) };
  const left = lines.with(index, { ...line, formats, path });
  // Enter has passed the comments at the element's end on to this line.
  const after = elementOfLine(line)?.after;
  return after && sharedDepth(line, before) === line.path.length
    ? left.with(
        index - 1,
        withLineElement(before, (element) => ({ ...element, after })),
      )
    : left;
}

/**
 * Whether whole lines that are put at the edge of a box go inside it. They do for a wrapper, but not
 * for a term or a summary, and a callout stands beside another like it. `outermost` is their own box.
 */
export function takesLinesAtEdge(box: Box | undefined, outermost: Box | undefined): boolean {
  if (box?.box !== 'element') return false;
  const [own, other] = [box, outermost].map((each) => decodeMarkup(each?.markup));
  const isAlike = own?.tag === other?.tag && own?.attrs?.['class'] === other?.attrs?.['class'];
  return !isAlike && !/^(a|d[dt]|figcaption|h\d|legend|summary)$/.test(own?.tag ?? '');
}
