import { assertInInjectionContext } from '@angular/core';
import type { ValidatorFn } from '@angular/forms';
import { formatValue } from '../filters/apply-filter';
import { toFilterError } from '../filters/messages';
import { resolveFilter, type FilterSource } from '../filters/named-filters';
import {
  contextOf,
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
  const settings = withConfig(injectSettingsOrDefaults(), config);
  const resolved = resolveFilter(filter, settings.filters);
  return ({ value }) => {
    const { text, problem } = formatValue(value, {
      filter: resolved,
      context: contextOf(settings),
    });
    return problem ? { filterInput: toFilterError(problem, text, ...messagesOf(settings)) } : null;
  };
}

function injectSettingsOrDefaults(): Settings {
  try {
    assertInInjectionContext(injectSettingsOrDefaults);
  } catch {
    return defaultSettings;
  }
  return injectSettings();
}
