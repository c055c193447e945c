import {
  getLocaleCurrencySymbol,
  getLocaleNumberFormat,
  getLocaleNumberSymbol,
  NumberFormatStyle,
  NumberSymbol,
} from '@angular/common';
import { warnAboutMissingLocale } from '../filters/dev-warnings';
import type { NumberSymbols } from '../filters/input-filter';

declare const ngDevMode: unknown;

/** The number symbols that the app has registered for a locale with `registerLocaleData`. */
export function registeredSymbols(locale: string): NumberSymbols | undefined {
  try {
    return {
      decimal: getLocaleNumberSymbol(locale, NumberSymbol.Decimal),
      group: getLocaleNumberSymbol(locale, NumberSymbol.Group),
      currency: getLocaleCurrencySymbol(locale),
      currencyFirst: /^[^#]*¤/.test(getLocaleNumberFormat(locale, NumberFormatStyle.Currency)),
    };
  } catch {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnAboutMissingLocale(locale);
    return undefined;
  }
}
