import { normalizePunctuation, type NumberLocale } from './number-locale';

const symbolsByLocale = new Map<string, Set<string>>();

/** Whether the text on one side of a number names a currency. The other side must be empty. */
export function isCurrency(before: string, after: string, locale: NumberLocale): boolean {
  if (before && after) return false;
  const name = before + after;
  // The cent and mill signs are not accepted, because 50¢ is not the amount 50.
  if (/^(?![¢￠₥])\p{Sc}$/u.test(name)) return true;
  return (
    Intl.supportedValuesOf('currency').includes(name) ||
    name === locale.symbols?.currency ||
    symbolsOf(locale.id).has(`${before}#${after}`) ||
    // International English (`en-001`) has `US$`, `R$` and the like, which people write in any
    // locale.
    (/\p{Sc}/u.test(name) && symbolsOf('en-001').has(`${before}#${after}`))
  );
}

/**
 * Every currency symbol that a locale prints, with `#` in the number's place. Listing them is slow,
 * so it is done on first use and cached.
 */
function symbolsOf(locale: string): Set<string> {
  let symbols = symbolsByLocale.get(locale);
  if (symbols) return symbols;
  symbolsByLocale.set(locale, (symbols = new Set()));
  for (const currency of Intl.supportedValuesOf('currency')) {
    for (const currencyDisplay of ['symbol', 'narrowSymbol'] as const) {
      const options = { style: 'currency', currency, currencyDisplay } as const;
      const [before, after] = normalizePunctuation(new Intl.NumberFormat(locale, options).format(1))
        .split(/\p{Nd}(?:.*\p{Nd})?/u)
        .map((side) => side.trim());
      const name = before + after;
      // Letters after a number may be a magnitude or a unit (`1.5K`, `5 Ft`), so they count
      // only where the locale itself puts them, and a lone letter only as the usual symbol.
      if (currencyDisplay === 'symbol' || name.length > 1) symbols.add(`${before}#${after}`);
      if (name.length > 1) symbols.add(`${name}#`);
    }
  }
  return symbols;
}
