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
export type { EditorLimits } from './document/limits';
export type { EditorOp, Formats } from './document/lines';
export type { LostContent } from './document/losses';
export type { EditorMessages } from './document/messages';
export type { EditorProblem } from './document/problem';
export type { EditorDelta, EditorValue } from './document/value';
export { visibleLength } from './document/visible-length';
export { IntakeClipboard } from './intake-clipboard';
export { IntakeEditor } from './intake-editor';
export type { EditorTool, EditorToolbar, ToolName } from './toolbar/tool';
export type { ImageUpload, ImageUploadContext, ImageUploadFn } from './uploads/uploads';
export type { ControlLabels } from './toolbar/control-labels';
