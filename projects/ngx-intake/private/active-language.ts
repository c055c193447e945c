import { inject, InjectionToken } from '@angular/core';

/**
 * The language that `provideIntakeLanguage` provides. The field and the editor each read their own
 * part of its messages, and give the type of that part as `Words`.
 */
export interface ActiveLanguage<Words> {
  /**
   * The current language's messages. It is a signal, so a template or `computed` can depend on it.
   */
  words(): Words;
  /** The current language's tag, such as `de`. It is a signal too. */
  tag(): string;
  /** Calls `listener` when the words may have changed. Call it in an injection context. */
  watch(listener: () => void): void;
}

export const LANGUAGE = /* @__PURE__ */ new InjectionToken<ActiveLanguage<unknown>>('language');

export function injectLanguage<Words>(): ActiveLanguage<Words> | null {
  return inject(LANGUAGE, { optional: true }) as ActiveLanguage<Words> | null;
}
