// All that is of no use before Quill is there. The shell takes only its type, so it loads beside Quill.
export { attachClipboard } from './clipboard/attach';
export { cleanForQuill } from './document/sanitize';
export { guardEditing } from './quill/input';
export { modulesWith } from './quill/keyboard';
export { createRegistry } from './quill/registry';
export { resumeSelection, selectClickedImage } from './quill/selection';
export { describeTextbox } from './quill/textbox';
export { ValueBinding } from './quill/value-binding';
export { Toolbar } from './toolbar/toolbar';
export { beforeWrite } from './quill/before-write';
export { allowEmptying } from './quill/trusted-container';
export { TypingShortcuts } from './quill/typing-shortcuts';
