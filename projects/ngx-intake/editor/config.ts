import type { Provider } from '@angular/core';
import type { MarkupRules } from 'ngx-intake/private/document';
import { injectOwnSettings, SETTINGS, type OwnSettings } from './clipboard/settings';
import type { PasteInterceptorFn, PastePolicy } from './clipboard/steps/interceptor';
import type { EditorLimits } from './reporting/limits';
import type { EditorMessages } from './reporting/messages';
import type { ToolName } from './toolbar/buttons/tool';
import type { ControlLabels } from './toolbar/panels/control-labels';
import type { ImageUploadFn } from './uploads/uploads';
import type { FontOption, LinkTarget } from './value/format-options';
import type { MarkupStyle } from './value/markup-options';
import { mergeDefined } from './value/merge-defined';

/** Defaults for every editor below the injector that provides them. */
export interface EditorConfig {
  /** The default of `externalPaste`. Default: `text`. */
  readonly externalPaste?: PastePolicy;
  /**
   * Identifies the app. Pages with the same origin and `appId` treat each other's copies as
   * internal, and so keep their formatting. Default: the origin and `APP_ID`.
   */
  readonly appId?: string;
  /** The default of `typingShortcuts`. Default: true. */
  readonly typingShortcuts?: boolean;
  /** The default of `keepTyping`. Default: false. */
  readonly keepTyping?: boolean;
  /** The default of `keepMarkup`. Default: false. */
  readonly keepMarkup?: boolean | MarkupRules;
  /** The default of `blockStyles`. Default: none. */
  readonly blockStyles?: readonly MarkupStyle[];
  /** The default of `textStyles`. Default: none. */
  readonly textStyles?: readonly MarkupStyle[];
  /** Whether a typed or pasted URL becomes a link. Default: true. */
  readonly autoLink?: boolean;
  /**
   * Where a link that the person makes opens. Default: in a new tab if it leaves the site. A link in
   * a written value keeps its own `target`.
   */
  readonly linkTarget?: LinkTarget;
  /** What the `fontSize` tool offers, such as `'14px'`. Default: Quill's small, large and huge. */
  readonly fontSizes?: readonly FontOption[];
  /** What the `fontFamily` tool offers, such as `'Georgia, serif'`. Default: Quill's serif and monospace. */
  readonly fontFamilies?: readonly FontOption[];
  /** The hosts, beside YouTube and Vimeo, whose players the `video` tool takes. `*.` stands for any subdomain. */
  readonly videoHosts?: readonly string[];
  readonly limits?: Partial<EditorLimits>;
  /** Overrides for the built-in messages. */
  readonly messages?: Partial<EditorMessages>;
  /** Overrides for the labels of the toolbar's buttons. */
  readonly toolLabels?: Readonly<Partial<Record<ToolName, string>>>;
  /** Overrides for the labels in the menus and forms. */
  readonly controlLabels?: Partial<ControlLabels>;
  /** See `withPasteInterceptors`. */
  readonly interceptors?: readonly PasteInterceptorFn[];
  /** See `withImageUpload`. */
  readonly upload?: ImageUploadFn;
}

/**
 * Configures the editors of an app, a route or a component. The configuration is merged over any
 * that a parent injector provides.
 */
export function provideEditor(...configs: EditorConfig[]): Provider {
  return {
    provide: SETTINGS,
    useFactory: () => configs.reduce(withConfig, injectOwnSettings(true)),
  };
}

/**
 * Adds interceptors that every paste and drop goes through, in the given order. Pass the result to
 * `provideEditor`.
 */
export function withPasteInterceptors(interceptors: readonly PasteInterceptorFn[]): EditorConfig {
  return { interceptors };
}

/**
 * Uploads each embedded image with `upload`, and replaces the image's `data:` URL with the returned
 * URL. Pass the result to `provideEditor`.
 */
export function withImageUpload(upload: ImageUploadFn): EditorConfig {
  return { upload };
}

function withConfig(settings: OwnSettings, config: EditorConfig): OwnSettings {
  return {
    externalPaste: config.externalPaste ?? settings.externalPaste,
    appId: config.appId ?? settings.appId,
    limits: mergeDefined(settings.limits, config.limits),
    messages: mergeDefined(settings.messages, config.messages),
    typingShortcuts: config.typingShortcuts ?? settings.typingShortcuts,
    keepTyping: config.keepTyping ?? settings.keepTyping,
    keepMarkup: config.keepMarkup ?? settings.keepMarkup,
    blockStyles: config.blockStyles ?? settings.blockStyles,
    textStyles: config.textStyles ?? settings.textStyles,
    autoLink: config.autoLink ?? settings.autoLink,
    linkTarget: config.linkTarget === undefined ? settings.linkTarget : config.linkTarget,
    fontSizes: config.fontSizes ?? settings.fontSizes,
    fontFamilies: config.fontFamilies ?? settings.fontFamilies,
    videoHosts: config.videoHosts ?? settings.videoHosts,
    controlLabels: mergeDefined(settings.controlLabels, config.controlLabels),
    toolLabels: mergeDefined(settings.toolLabels, config.toolLabels),
    interceptors: [...settings.interceptors, ...(config.interceptors ?? [])],
    upload: config.upload ?? settings.upload,
  };
}
