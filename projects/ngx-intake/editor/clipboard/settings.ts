import { APP_ID, DOCUMENT, inject, InjectionToken } from '@angular/core';
import { defaultLimits, type Rules } from '../document/limits';
import { englishMessages } from '../document/messages';
import type { ImageUploadFn } from '../uploads/uploads';
import type { PasteInterceptorFn, PastePolicy } from './steps/interceptor';

/** What `provideEditor` configures, with nothing left open. */
export interface Settings extends Rules {
  readonly externalPaste: PastePolicy;
  readonly appId: string;
  readonly typingShortcuts: boolean;
  readonly autoLink: boolean;
  readonly controlLabels: Readonly<Partial<Record<string, string>>>;
  readonly toolLabels: Readonly<Partial<Record<string, string>>>;
  readonly interceptors: readonly PasteInterceptorFn[];
  readonly upload?: ImageUploadFn;
}

export const SETTINGS = new InjectionToken<Settings>('editor settings');

/** The settings in force at the current injector. */
export function injectSettings(skipSelf = false): Settings {
  return (
    inject(SETTINGS, { optional: true, skipSelf }) ?? {
      externalPaste: 'text',
      appId: `${inject(DOCUMENT).location?.origin} ${inject(APP_ID)}`,
      limits: defaultLimits,
      messages: englishMessages,
      typingShortcuts: true,
      autoLink: true,
      controlLabels: {},
      toolLabels: {},
      interceptors: [],
    }
  );
}
