import {
  decodeMarkup,
  inheritedLayout,
  LINE_MARKUP,
  omit,
  sharedDepth,
  type Box,
  type NestedLine,
  type Path,
} from 'ngx-intake/private/document';
import { isEntry, tagOfBox } from './element-parts';
import { elementOfLine, withLineElement } from './kept-elements';

/** Whether a line is the last of a kept element that it is directly in, such as a callout. */
export function endsElement(lines: readonly NestedLine[], index: number): boolean {
  const { path } = lines[index];
  return (
    path.at(-1)?.box === 'element' && sharedDepth(lines[index], lines[index + 1]) < path.length
  );
}

/** Moves the last line of a kept element out of it and into `path`, as a plain paragraph. */
export function leaveElement(
  lines: readonly NestedLine[],
  index: number,
  path: Path = lines[index].path.slice(0, -1),
): NestedLine[] {
  const [before, line] = [lines[index - 1], lines[index]];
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
 * for a term or a summary, and a callout stands beside another like it. A `dl` takes only its own
 * entries. `outermost` is their own box.
 */
export function takesLinesAtEdge(box: Box | undefined, outermost: Box | undefined): boolean {
  if (box?.box !== 'element') return false;
  if (tagOfBox(box) === 'dl') return isEntry(outermost);
  const [own, other] = [box, outermost].map((each) => decodeMarkup(each?.markup));
  const isAlike = own?.tag === other?.tag && own?.attrs?.['class'] === other?.attrs?.['class'];
  return !isAlike && !/^(a|d[dt]|figcaption|h\d|legend|summary)$/.test(own?.tag ?? '');
}
