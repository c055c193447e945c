export { FilterInputHarness, type FilterInputHarnessFilters } from './filter-input-harness';
export { IntakeEditorHarness, type IntakeEditorHarnessFilters } from './intake-editor-harness';
export type { TestClipboard } from './test-clipboard';
