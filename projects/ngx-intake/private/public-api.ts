// Shared by the other entry points. Not public API: anything here can change in any release.
export { createAnnouncer } from './announcer';
export { forwardErrorsToField } from './field-errors';
export { FormSync } from './form-sync';
export { EditorFrame } from './editor-frame';
export { injectLanguage, LANGUAGE, type ActiveLanguage } from './active-language';
export { OWN_ACCESSOR, SoleAccessor } from './sole-accessor';
