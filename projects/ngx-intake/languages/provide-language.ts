import {
  computed,
  effect,
  inject,
  isSignal,
  LOCALE_ID,
  untracked,
  type Provider,
  type Signal,
} from '@angular/core';
import { LANGUAGE, type ActiveLanguage } from 'ngx-intake/private';
import { grammarOf } from './grammar';
import type { IntakeLanguage, IntakeWords } from './language';

/** Sets the language of an app, a route or a component. The app's own messages and labels win over it. */
export function provideIntakeLanguage(language: IntakeLanguage | Signal<IntakeLanguage>): Provider {
  const useFactory = (): ActiveLanguage<IntakeWords> => {
    const appLocale = inject(LOCALE_ID);
    const words = computed(() => {
      const current = isSignal(language) ? language() : language;
      if (typeof current?.words !== 'function')
        throw new TypeError(
          'provideIntakeLanguage takes a language from ngx-intake/languages, such as de, or a signal of one.',
        );
      return current.words(grammarOf(localeFor(current, appLocale)));
    });
    return {
      words,
      tag: () => (isSignal(language) ? language() : language).locale,
      watch(listener) {
        if (!isSignal(language)) return;
        effect(() => {
          words();
          untracked(listener);
        });
      },
    };
  };
  return { provide: LANGUAGE, useFactory };
}

/** An app in `de-CH` writes German with Swiss numbers. One in `en-US` writes it with German ones. */
function localeFor({ locale }: IntakeLanguage, appLocale: string): string {
  const [tag, language] =
    /^([a-z]+)(?:-[a-z]{4}\b)?(?:-(?:[a-z]{2}|\d{3})\b)?/i.exec(appLocale.replaceAll('_', '-')) ??
    [];
  return tag && language === locale ? tag : locale;
}
