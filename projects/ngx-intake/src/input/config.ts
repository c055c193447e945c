import { inject, InjectionToken, LOCALE_ID, type Provider } from '@angular/core';
import { injectLanguage, type ActiveLanguage } from 'ngx-intake/private';
import type { FilterContext, InputFilter } from '../filters/input-filter';
import type { FilterMessages } from '../filters/messages';
import { registeredSymbols } from './registered-locales';

/** Defaults for every `filterInput` below the injector that provides them. */
export interface FilterInputConfig {
  /** Default: `LOCALE_ID`. */
  readonly locale?: string;
  /** The default of `filterInputPaste`. Default: `validate`. */
  readonly paste?: 'validate' | 'reject';
  /** The default of `filterInputTyping`. Default: `reject`. */
  readonly typing?: 'validate' | 'reject';
  /** The default of `keepTyping`. Default: false. */
  readonly keepTyping?: boolean;
  /** Whether a refused edit shows its message beside the field. Default: true. */
  readonly hint?: boolean;
  /** The most characters that may be pasted into a number field. Default: 10,000. */
  readonly maxPasteLength?: number;
  /** Messages by reason, in place of the English ones. */
  readonly messages?: FilterMessages;
  /** Further filters to use by name. */
  readonly filters?: Readonly<Record<string, RegExp | InputFilter<unknown>>>;
}

/** A configuration in which every option has a value. */
export type Settings = Required<FilterInputConfig> &
  FilterContext & { readonly translation?: ActiveLanguage<{ field?: FilterMessages }> };

/** The settings of an app that does not call `provideFilterInput`. */
export const defaultSettings: Settings = {
  locale: 'en-US',
  paste: 'validate',
  typing: 'reject',
  keepTyping: false,
  hint: true,
  numberSymbols: registeredSymbols,
  maxPasteLength: 10_000,
  messages: {},
  filters: {},
};

const SETTINGS = new InjectionToken<Settings>('filterInput settings');

/** Sets defaults for an app, a route or a component. They override those of parent injectors. */
export function provideFilterInput(config: FilterInputConfig): Provider {
  return { provide: SETTINGS, useFactory: () => withConfig(injectSettings(true), config) };
}

/** The settings in force at the current injector. */
export function injectSettings(skipSelf = false): Settings {
  const settings = inject(SETTINGS, { optional: true, skipSelf }) ?? {
    ...defaultSettings,
    locale: inject(LOCALE_ID),
  };
  const translation = injectLanguage<{ field?: FilterMessages }>();
  return translation ? { ...settings, translation } : settings;
}

/** What a filter gets to know, with the language that is active now. */
export function contextOf(settings: Settings): FilterContext {
  return settings.translation ? { ...settings, language: settings.translation.tag() } : settings;
}

/** The app's own messages, and then those of the active language. */
export function messagesOf({ messages, translation }: Settings): FilterMessages[] {
  return [messages, translation?.words().field ?? {}];
}

/** `settings`, overridden by whatever `config` names. */
export function withConfig(settings: Settings, config: FilterInputConfig): Settings {
  return {
    ...settings,
    hint: config.hint ?? settings.hint,
    locale: config.locale ?? settings.locale,
    paste: config.paste ?? settings.paste,
    typing: config.typing ?? settings.typing,
    keepTyping: config.keepTyping ?? settings.keepTyping,
    maxPasteLength: config.maxPasteLength ?? settings.maxPasteLength,
    messages: { ...settings.messages, ...config.messages },
    filters: { ...settings.filters, ...config.filters },
  };
}
