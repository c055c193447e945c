import type { Path } from './boxes';
import { decodeMarkup } from './kept-markup';
import type { Formats } from './ops';

/** The line formats that a kept box hands down, and the value of each that undoes that. */
export const layoutDefaults: Readonly<Record<string, string>> = { align: 'left', direction: 'ltr' };

/**
 * Returns the alignment and direction that the kept boxes of a path give their lines. These lines
 * have them as formats too, so that commands see and change them.
 */
export function inheritedLayout(path: Path): Formats | undefined {
  let layout: Record<string, unknown> | undefined;
  for (const { box, markup } of path) {
    // What is set around a table places the table, and not the text in it.
    if (box === 'table') layout = undefined;
    const formats = markup && box !== 'table' ? decodeMarkup(markup)?.formats : undefined;
    if (formats)
      for (const name in layoutDefaults) if (name in formats) (layout ??= {})[name] = formats[name];
  }
  return layout;
}
