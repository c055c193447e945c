export { ClipboardService } from './clipboard/clipboard-service';
export { IntakeClipboard } from './clipboard/intake-clipboard';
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
} from './clipboard/paste';
export {
  provideEditor,
  withImageUpload,
  withPasteInterceptors,
  type EditorConfig,
  type EditorLimits,
} from './config';
export type { ImageUpload, ImageUploadContext, ImageUploadFn } from './images/uploads';
export { IntakeEditor } from './intake-editor';
export type { EditorMessages } from './messages';
export type { EditorProblem } from './problem';
export type { EditorTool, EditorToolbar, ToolName } from './toolbar/tools';
export type { EditorOp, Formats } from './value/lines';
export type { EditorDelta, EditorValue } from './value/read-value';
export { visibleLength } from './value/visible-length';
