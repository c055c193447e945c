import { inject, InjectionToken } from '@angular/core';

/** What `provideIntakeLanguage` hands to the field and the editor. Each knows its own part of the words. */
export interface ActiveLanguage<Words> {
  /** A signal. */
  words(): Words;
  /** Calls `listener` when the words may have changed. Call it in an injection context. */
  watch(listener: () => void): void;
}

export const LANGUAGE = /* @__PURE__ */ new InjectionToken<ActiveLanguage<unknown>>('language');

export function injectLanguage<Words>(): ActiveLanguage<Words> | null {
  return inject(LANGUAGE, { optional: true }) as ActiveLanguage<Words> | null;
}
