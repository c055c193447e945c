export type {
  DroppedMarkup,
  EditorOp,
  Formats,
  LostContent,
  MarkupRules,
} from 'ngx-intake/private/document';
export { ClipboardService } from './clipboard/clipboard-service';
export type { ClipboardOutcome, PasteReport } from './clipboard/outcome';
export type {
  CopiedContent,
  Paste,
  PasteContent,
  PasteHandlerFn,
  PasteInterceptorFn,
  PastePolicy,
  PasteResult,
} from './clipboard/steps/interceptor';
export { provideEditor, withImageUpload, withPasteInterceptors, type EditorConfig } from './config';
export type { EditorLimits } from './reporting/limits';
export type { EditorMessages } from './reporting/messages';
export type { EditorProblem } from './reporting/problem';
export type { EditorDelta, EditorValue } from './value/editor-value';
export type { FontOption, LinkTarget } from './value/format-options';
export type { MarkupStyle } from './value/markup-options';
export { visibleLength } from './value/visible-length';
export { IntakeClipboard } from './intake-clipboard';
export { IntakeEditor } from './intake-editor';
export type { EditorTool, EditorToolbar, ToolName } from './toolbar/buttons/tool';
export type { ImageUpload, ImageUploadContext, ImageUploadFn } from './uploads/uploads';
export type { ControlLabels } from './toolbar/panels/control-labels';
