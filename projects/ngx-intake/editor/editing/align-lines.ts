import {
  copyWith,
  isolatingPath,
  lineFormatsOf,
  omit,
  replaceBoxes,
  withLineFormats,
  type Box,
  type NestedLine,
} from 'ngx-intake/private/document';

/**
 * Aligns the lines from `start` to `end`. A figure that they touch is aligned as a whole, with its
 * caption. It stops floating only if its picture is chosen and nothing outside it is.
 */
export function alignLines(
  lines: readonly NestedLine[],
  start: number,
  end: number,
  value: unknown,
): readonly NestedLine[] {
  const chosen = lines.slice(start, end);
  // A figure can also be a table's, whose cells must not follow its caption.
  const withContent = new Set(lines.map((line) => isolatingPath(line).at(-1)));
  const align = value === 'center' || value === 'right' ? value : undefined;
  const figures = new Map<Box, Box>();
  for (const figure of new Set(chosen.map(figureAround))) {
    if (!figure || !(withContent.has(figure) || figure.align)) continue;
    const isAlone =
      [chosen[0], chosen.at(-1)!].every((line) => figureAround(line) === figure) &&
      chosen.some((line) => isolatingPath(line).at(-1) === figure);
    figures.set(figure, { ...figure, align, float: isAlone ? undefined : figure.float });
  }
  const aligned = lines.map((line, index) => {
    // A video is a block, and does not follow the alignment of the text around it.
    if (figures.has(figureAround(line)!))
      return withLineAttribute(line, 'align', (!align || line.isEmbed) && value);
    return index >= start && index < end ? withLineAttribute(line, 'align', value) : line;
  });
  return replaceBoxes(aligned, figures);
}

/** Returns the figure whose content or caption a line is. */
export function figureAround(line: NestedLine): Box | undefined {
  const path = isolatingPath(line);
  const box = path.at(path.at(-1)?.box === 'caption' ? -2 : -1);
  return box?.box === 'figure' ? box : undefined;
}

/** Returns a line with a format such as `align`, or without it if `value` is false. */
export function withLineAttribute(line: NestedLine, name: string, value: unknown): NestedLine {
  const formats = { ...omit(lineFormatsOf(line), name), ...(value ? { [name]: value } : {}) };
  return copyWith(line, withLineFormats(line, formats));
}
