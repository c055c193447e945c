import { checkBoxOf, isHidden, styleOf } from 'ngx-intake/private/document';
import type { Source } from './tidier';

/** Replaces form controls with the text that they display. */
export function tidyControls(_: HTMLElement, source: Source): void {
  for (const select of source.find('select')) {
    const chosen = [...((select as HTMLSelectElement).selectedOptions ?? [])];
    select.replaceWith(chosen.map(({ text }) => text).join(', '));
  }
  for (const input of source.find('input')) {
    const type = input.getAttribute('type')?.toLowerCase() ?? 'text';
    // A task list's check box stays, because `readItem` reads it as the state of the item.
    if (
      isHidden(input, styleOf(input)) ||
      input.matches('li > [type=checkbox], li > :is(p, label) > [type=checkbox]')
    )
      continue;
    if (type === 'checkbox' || type === 'radio')
      input.replaceWith(`${checkBoxOf(input.hasAttribute('checked') ? 'checked' : 'unchecked')} `);
    else if (!/^(hidden|password|file|image|range|color)$/.test(type))
      input.replaceWith(input.getAttribute('value') ?? '');
  }
}
