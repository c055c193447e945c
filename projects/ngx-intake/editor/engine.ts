// This file exports the code that is not needed until Quill has loaded. `load-engine.ts` imports it
// dynamically, and otherwise only as a type, so it is a lazy chunk that loads alongside Quill.
export { cleanForQuill } from 'ngx-intake/private/document';
export { attachClipboard } from './clipboard/attach';
export { PasteNotices } from './clipboard/paste-notices';
export { markDrags } from './mark-drags';
export { attachEditing, attachPatches } from './quill/attach';
export { createRegistry } from './quill/blots/registry';
export { setAriaState } from './quill/input/aria';
export { quillModuleOptions } from './quill/input/key-bindings';
export { patchContainerForTrustedTypes } from './quill/patches/trusted-types';
export { selectClickedImage } from './quill/selection/elements';
export { restoreFocus } from './quill/selection/ranges';
export { cancelPendingEdits } from './quill/value/load-value';
export { ValueBinding } from './quill/value/value-binding';
export { Toolbar } from './toolbar/toolbar';
export { Uploads } from './uploads/uploads';
