export { ClipboardService } from './clipboard/clipboard-service';
export { IntakeClipboard } from './intake-clipboard';
export type {
  ClipboardOutcome,
  CopiedContent,
  Paste,
  PasteContent,
  PasteHandlerFn,
  PasteInterceptorFn,
  PastePolicy,
  PasteReport,
  PasteResult,
} from './clipboard/steps/interceptor';
export {
  provideEditor,
  withImageUpload,
  withPasteInterceptors,
  type EditorConfig,
  type EditorLimits,
} from './config';
export type { ImageUpload, ImageUploadContext, ImageUploadFn } from './uploads/uploads';
export { IntakeEditor } from './intake-editor';
export type { EditorMessages } from './document/messages';
export type { EditorProblem } from './document/problem';
export type { EditorTool, EditorToolbar, ToolName } from './toolbar/tools';
export type { EditorOp, Formats } from './document/lines';
export type { EditorDelta, EditorValue } from './document/read-value';
export { visibleLength } from './document/visible-length';
