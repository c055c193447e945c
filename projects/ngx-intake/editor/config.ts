import { APP_ID, DOCUMENT, inject, InjectionToken, type Provider } from '@angular/core';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import { englishMessages, type EditorMessages } from './document/messages';
import type { ToolName } from './toolbar/tools';
import type { ImageUploadFn } from './uploads/uploads';

/** Past one of these, a paste is refused whole. */
export interface EditorLimits {
  /** Bytes in one image. Default: 20 million. */
  readonly imageBytes: number;
  /** Characters of HTML or of text. Default: 50 million. */
  readonly textLength: number;
  /** Characters of RTF. Default: 200 million. */
  readonly rtfLength: number;
  /** Levels of elements in HTML. Default: 200. */
  readonly depth: number;
}

/** Defaults for every editor below the injector that provides them. */
export interface EditorConfig {
  /** The default of `externalPaste`. Default: `text`. */
  readonly externalPaste?: PastePolicy;
  /** Pages with the same id trust each other's formatting. Default: the origin and `APP_ID`. */
  readonly appId?: string;
  readonly limits?: Partial<EditorLimits>;
  /** Messages in place of the English ones. */
  readonly messages?: Partial<EditorMessages>;
  /** Names for the toolbar's buttons in place of the English ones. */
  readonly toolLabels?: Readonly<Partial<Record<ToolName, string>>>;
  /** See `withPasteInterceptors`. */
  readonly interceptors?: readonly PasteInterceptorFn[];
  /** See `withImageUpload`. */
  readonly upload?: ImageUploadFn;
}

/** A configuration with nothing left open. */
export interface Settings extends Required<Omit<EditorConfig, 'upload'>> {
  readonly limits: EditorLimits;
  readonly messages: EditorMessages;
  readonly upload?: ImageUploadFn;
}

const SETTINGS = new InjectionToken<Settings>('editor settings');

/** Configures the editors of an app, a route or a component, on top of what is further out. */
export function provideEditor(...configs: EditorConfig[]): Provider {
  return { provide: SETTINGS, useFactory: () => configs.reduce(withConfig, injectSettings(true)) };
}

/** For `provideEditor`: steps that every paste and drop goes through, in this order. */
export function withPasteInterceptors(interceptors: readonly PasteInterceptorFn[]): EditorConfig {
  return { interceptors };
}

/** For `provideEditor`: replaces each embedded image with the address that `upload` gives. */
export function withImageUpload(upload: ImageUploadFn): EditorConfig {
  return { upload };
}

/** The settings in force at the current injector. */
export function injectSettings(skipSelf = false): Settings {
  return (
    inject(SETTINGS, { optional: true, skipSelf }) ?? {
      externalPaste: 'text',
      appId: `${inject(DOCUMENT).location?.origin} ${inject(APP_ID)}`,
      limits: { imageBytes: 20e6, textLength: 50e6, rtfLength: 200e6, depth: 200 },
      messages: englishMessages,
      toolLabels: {},
      interceptors: [],
    }
  );
}

function withConfig(settings: Settings, config: EditorConfig): Settings {
  return {
    externalPaste: config.externalPaste ?? settings.externalPaste,
    appId: config.appId ?? settings.appId,
    limits: { ...settings.limits, ...config.limits },
    messages: { ...settings.messages, ...config.messages },
    toolLabels: { ...settings.toolLabels, ...config.toolLabels },
    interceptors: [...settings.interceptors, ...(config.interceptors ?? [])],
    upload: config.upload ?? settings.upload,
  };
}
