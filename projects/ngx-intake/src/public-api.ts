export type {
  FilterChange,
  FilterContext,
  FilterDetail,
  FilterEdit,
  FilterProblem,
  FilterReading,
  FilterReason,
  InputFilter,
  MaskEdit,
  NumberSymbols,
} from './filters/input-filter';
export type { FilterInputError, FilterMessages } from './filters/messages';
export type { FilterName, FilterSource } from './filters/named-filters';
export { numberFilter, type NumberFilterOptions } from './filters/number-filter';
export type { NumberModels } from './filters/plain-number';
export { textFilter, type TextFilterOptions } from './filters/text-filter';
export { provideFilterInput, type FilterInputConfig } from './input/config';
export { FilterInput } from './input/filter-input';
export { filterValidator } from './input/filter-validator';
export { FilterInputErrors } from './input/filter-input-errors';
export { cardFilter } from './masks/card-filter';
export { dateFilter, type CalendarFilterOptions } from './masks/date-filter';
export { editMask, type Entered, type MaskShape } from './masks/edit-mask';
export { ibanFilter } from './masks/iban-filter';
export { maskFilter, type MaskFilterOptions } from './masks/mask-filter';
export { timeFilter } from './masks/time-filter';
