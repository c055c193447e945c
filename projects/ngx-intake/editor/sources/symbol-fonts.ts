import { styleOf } from 'ngx-intake/private/document';
import { symbolTables, windowsCharacters } from './symbol-tables';
import type { Source } from './tidier';

/**
 * Converts text in symbol fonts to the Unicode characters that it displayed. For example, `m` in
 * Symbol is µ, and `ü` in Wingdings is a tick.
 */
export function tidySymbolFonts(body: HTMLElement, source: Source): void {
  if (!/symbol|w(ing|eb)dings/i.test(source.html)) return;
  const tables = new Map(
    Object.entries(symbolTables).map(([font, rows]) => [font, [...rows.join('')]]),
  );
  const visit = (parent: Element, inherited: string): void => {
    const font = fontOf(parent) ?? inherited;
    // A stored value stays unchanged if the app allows this font, since it will display as before.
    const table =
      source.foreign || !tables.has(font) || !source.schema.normalise('font', font)
        ? tables.get(font)
        : undefined;
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node instanceof Element) visit(node, font);
      else if (table && node instanceof Text) node.data = translated(node.data, table, source);
    }
  };
  visit(body, '');
}

function fontOf(element: Element): string | undefined {
  const style = styleOf(element);
  const fonts =
    style.get('mso-symbol-font-family') ?? style.get('font-family') ?? element.getAttribute('face');
  const shorthand = style.get('font')?.replace(/^.*\d(pt|px|em|%)\S*\s/, '');
  return (fonts ?? shorthand)?.split(',')[0].replace(/["']/g, '').trim().toLowerCase();
}

function translated(text: string, table: readonly string[], source: Source): string {
  // Office also writes these codes in the Private Use Area, starting at U+F020.
  const result = text.replace(/\S/g, (character) => {
    const windows = windowsCharacters.indexOf(character);
    const code = windows < 0 ? character.charCodeAt(0) : 128 + windows;
    const seen = table[(code >= 0xf000 ? code - 0xf000 : code) - 32];
    if (seen !== '\ufffd') return seen ?? character;
    // A Windows-1252 character with no symbol, such as a bullet or a dash, was typed as itself and
    // is kept.
    if (windows < 0) source.lose({ kind: 'symbol' });
    return windows < 0 ? seen : character;
  });
  if (result !== text) source.reworded();
  // A mu with no Greek letter next to it is a unit prefix, so it becomes the micro sign.
  return result.replace(/(?<!\p{sc=Greek})μ(?!\p{sc=Greek})/gu, 'µ');
}
