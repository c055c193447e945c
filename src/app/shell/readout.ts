import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { FilterInputError } from 'ngx-intake';

/** A field's model value and its error. */
@Component({
  selector: 'app-readout',
  template: `
    <code>{{ shown() }}</code>
    @if (error(); as error) {
      <span class="error"
        >{{ error.message }} <code>({{ error.reason }})</code></span
      >
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Readout {
  readonly value = input<unknown>();
  readonly error = input<FilterInputError | null>();

  protected readonly shown = computed(() => {
    const value = this.value();
    return typeof value === 'bigint' ? `${value}n` : JSON.stringify(value);
  });
}
