import { APP_ID, computed, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { injectLanguage } from 'ngx-intake/private';
import { defaultLimits, type LimitsAndMessages } from '../reporting/limits';
import { englishMessages, type EditorMessages } from '../reporting/messages';
import type { ImageUploadFn } from '../uploads/uploads';
import type { FormatOptions } from '../value/format-options';
import type { MarkupOptions } from '../value/markup-options';
import { mergeDefined } from '../value/merge-defined';
import type { PasteInterceptorFn, PastePolicy } from './steps/interceptor';

/** The configuration from `provideEditor`, with the defaults filled in. */
export interface Settings extends LimitsAndMessages, FormatOptions, MarkupOptions {
  readonly externalPaste: PastePolicy;
  readonly appId: string;
  readonly typingShortcuts: boolean;
  readonly keepTyping: boolean;
  readonly autoLink: boolean;
  readonly videoHosts?: readonly string[];
  readonly controlLabels: Readonly<Partial<Record<string, string>>>;
  readonly toolLabels: Readonly<Partial<Record<string, string>>>;
  readonly interceptors: readonly PasteInterceptorFn[];
  readonly upload?: ImageUploadFn;
}

/** `Settings` with only the messages that the app provided, before the language's are added. */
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
      keepTyping: false,
      keepMarkup: false,
      blockStyles: [],
      textStyles: [],
      autoLink: true,
      controlLabels: {},
      toolLabels: {},
      interceptors: [],
    }
  );
}

/**
 * Returns the settings for the current injector. The messages and labels are getters that read the
 * active language's signal, so templates and effects that use them follow a language change.
 */
export function injectSettings(): Settings {
  const own = injectOwnSettings();
  const language = injectLanguage<Words>();
  const { contentLost } = own.messages;
  // If the app overrides `contentLost` but not the more specific `contentNamed`, the app's text is
  // used for both. Otherwise the library's `contentNamed` would be shown instead of the app's text.
  const general = contentLost ? { contentNamed: () => contentLost } : {};
  const current = computed(() =>
    mergeDefined(englishMessages, language?.words().editor, general, own.messages),
  );
  const messages = {} as Settings['messages'];
  for (const key of Object.keys(englishMessages) as (keyof EditorMessages)[])
    Object.defineProperty(messages, key, { get: () => current()[key], enumerable: true });
  return {
    ...own,
    messages,
    get toolLabels() {
      return mergeDefined({}, language?.words().tools, own.toolLabels);
    },
    get controlLabels() {
      return mergeDefined({}, language?.words().controls, own.controlLabels);
    },
  };
}
