import { APP_ID, computed, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { injectLanguage } from 'ngx-intake/private';
import { defaultLimits, type LimitsAndMessages } from '../reporting/limits';
import { englishMessages, type EditorMessages } from '../reporting/messages';
import type { ImageUploadFn } from '../uploads/uploads';
import type { PasteInterceptorFn, PastePolicy } from './steps/interceptor';

/** What `provideEditor` configures, with nothing left open. */
export interface Settings extends LimitsAndMessages {
  readonly externalPaste: PastePolicy;
  readonly appId: string;
  readonly typingShortcuts: boolean;
  readonly autoLink: boolean;
  readonly controlLabels: Readonly<Partial<Record<string, string>>>;
  readonly toolLabels: Readonly<Partial<Record<string, string>>>;
  readonly interceptors: readonly PasteInterceptorFn[];
  readonly upload?: ImageUploadFn;
}

/** The same, with only the app's own words. */
export type OwnSettings = Omit<Settings, 'messages'> & {
  readonly messages: Partial<EditorMessages>;
};

interface Words {
  readonly editor?: OwnSettings['messages'];
  readonly tools?: Settings['toolLabels'];
  readonly controls?: Settings['controlLabels'];
}

export const SETTINGS = new InjectionToken<OwnSettings>('editor settings');

export function injectOwnSettings(skipSelf = false): OwnSettings {
  return (
    inject(SETTINGS, { optional: true, skipSelf }) ?? {
      externalPaste: 'text',
      appId: `${inject(DOCUMENT).location?.origin} ${inject(APP_ID)}`,
      limits: defaultLimits,
      messages: {},
      typingShortcuts: true,
      autoLink: true,
      controlLabels: {},
      toolLabels: {},
      interceptors: [],
    }
  );
}

/** The settings in force at the current injector. Its words follow the language, as a signal does. */
export function injectSettings(): Settings {
  const own = injectOwnSettings();
  const language = injectLanguage<Words>();
  const { contentLost } = own.messages;
  // An app that has worded only the general message must not get the library's in its place.
  const general = contentLost ? { contentNamed: () => contentLost } : {};
  const current = computed(() => ({
    ...englishMessages,
    ...language?.words().editor,
    ...general,
    ...own.messages,
  }));
  const messages = {} as Settings['messages'];
  for (const key of Object.keys(englishMessages) as (keyof EditorMessages)[])
    Object.defineProperty(messages, key, { get: () => current()[key], enumerable: true });
  return {
    ...own,
    messages,
    get toolLabels() {
      return { ...language?.words().tools, ...own.toolLabels };
    },
    get controlLabels() {
      return { ...language?.words().controls, ...own.controlLabels };
    },
  };
}
