export { phoneFilter, type PhoneFilterOptions } from './phone-filter';
