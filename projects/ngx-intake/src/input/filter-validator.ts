import { assertInInjectionContext } from '@angular/core';
import type { ValidatorFn } from '@angular/forms';
import { present } from '../filters/apply-filter';
import { describe } from '../filters/messages';
import { resolveFilter, type FilterSource } from '../filters/named-filters';
import {
  defaultSettings,
  injectSettings,
  messagesOf,
  withConfig,
  type FilterInputConfig,
  type Settings,
} from './config';

/**
 * Checks a control's value against a filter, with no element. In an injection context it follows
 * `provideFilterInput`; elsewhere, pass the messages and names that it needs as `config`.
 */
export function filterValidator(filter: FilterSource, config: FilterInputConfig = {}): ValidatorFn {
  const context = withConfig(ambientSettings(), config);
  const field = { filter: resolveFilter(filter, context.filters), context };
  return ({ value }) => {
    const { text, problem } = present(value, field);
    return problem ? { filterInput: describe(problem, text, messagesOf(context)) } : null;
  };
}

function ambientSettings(): Settings {
  try {
    assertInInjectionContext(ambientSettings);
  } catch {
    return defaultSettings;
  }
  return injectSettings();
}
