// This file exports the code that is not needed until Quill has loaded. `load-engine.ts` imports it
// dynamically, and otherwise only as a type, so it is a lazy chunk that loads alongside Quill.
export { cleanForQuill } from 'ngx-intake/private/document';
export { attachClipboard } from './clipboard/attach';
export { PasteNotices } from './clipboard/paste-notices';
export { markDrags } from './mark-drags';
export { attachEditing, attachPatches } from './quill/attach';
export { createRegistry } from './quill/blots/registry';
export { setAriaState } from './quill/input/aria';
export { returnToText } from './quill/input/gap-cursor';
export { quillModuleOptions } from './quill/input/key-bindings';
export { patchContainerForTrustedTypes } from './quill/patches/trusted-types';
export { markupRulesOf } from './quill/schema/markup-rules';
export { selectClickedImage } from './quill/selection/elements';
export { cancelPendingEdits } from './quill/value/load-value';
export { ValueBinding } from './quill/value/value-binding';
export { Tools } from './toolbar/tools';
export { Uploads } from './uploads/uploads';
export { warnOfDroppedMarkup } from './warn-dropped';
