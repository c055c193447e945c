import type { Provider } from '@angular/core';
import { injectOwnSettings, SETTINGS, type OwnSettings } from './clipboard/settings';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import type { EditorLimits } from './reporting/limits';
import type { EditorMessages } from './reporting/messages';
import type { ToolName } from './toolbar/buttons/tool';
import type { ControlLabels } from './toolbar/panels/control-labels';
import type { ImageUploadFn } from './uploads/uploads';

/** Defaults for every editor below the injector that provides them. */
export interface EditorConfig {
  /** The default of `externalPaste`. Default: `text`. */
  readonly externalPaste?: PastePolicy;
  /** Pages of one origin with the same id trust each other's formatting. Default: the origin and `APP_ID`. */
  readonly appId?: string;
  /** The default of `typingShortcuts`. Default: true. */
  readonly typingShortcuts?: boolean;
  /** Whether a typed or pasted address becomes a link. Default: true. */
  readonly autoLink?: boolean;
  readonly limits?: Partial<EditorLimits>;
  /** Messages in place of the English ones. */
  readonly messages?: Partial<EditorMessages>;
  /** Names for the toolbar's buttons in place of the English ones. */
  readonly toolLabels?: Readonly<Partial<Record<ToolName, string>>>;
  /** Words for the menus and forms in place of the English ones. */
  readonly controlLabels?: Partial<ControlLabels>;
  /** See `withPasteInterceptors`. */
  readonly interceptors?: readonly PasteInterceptorFn[];
  /** See `withImageUpload`. */
  readonly upload?: ImageUploadFn;
}

/** Configures the editors of an app, a route or a component, on top of what is further out. */
export function provideEditor(...configs: EditorConfig[]): Provider {
  return {
    provide: SETTINGS,
    useFactory: () => configs.reduce(withConfig, injectOwnSettings(true)),
  };
}

/** For `provideEditor`: steps that every paste and drop goes through, in this order. */
export function withPasteInterceptors(interceptors: readonly PasteInterceptorFn[]): EditorConfig {
  return { interceptors };
}

/** For `provideEditor`: replaces each embedded image with the address that `upload` gives. */
export function withImageUpload(upload: ImageUploadFn): EditorConfig {
  return { upload };
}

function withConfig(settings: OwnSettings, config: EditorConfig): OwnSettings {
  return {
    externalPaste: config.externalPaste ?? settings.externalPaste,
    appId: config.appId ?? settings.appId,
    limits: { ...settings.limits, ...config.limits },
    messages: { ...settings.messages, ...config.messages },
    typingShortcuts: config.typingShortcuts ?? settings.typingShortcuts,
    autoLink: config.autoLink ?? settings.autoLink,
    controlLabels: { ...settings.controlLabels, ...config.controlLabels },
    toolLabels: { ...settings.toolLabels, ...config.toolLabels },
    interceptors: [...settings.interceptors, ...(config.interceptors ?? [])],
    upload: config.upload ?? settings.upload,
  };
}
