import { ChangeDetectionStrategy, Component, input } from '@angular/core';

/** A paste can be megabytes. */
const SHOWN = 1500;

/** What came in, what the form got, and why. All of it is shown as text. */
@Component({
  selector: 'app-journey',
  template: `
    <div>
      <h3>What came in</h3>
      @for (flavour of came(); track $index) {
        <p class="note">{{ flavour[0] }}</p>
        <pre
          tabindex="0"
          role="group"
          [attr.aria-label]="flavour[0]"
        ><code class="came">{{ shorten(flavour[1]) }}</code></pre>
      } @empty {
        <p class="note">Nothing has been pasted yet.</p>
      }
    </div>
    <div>
      <h3>What the form got</h3>
      <p class="note">The control's value</p>
      <pre
        tabindex="0"
        role="group"
        aria-label="Value"
      ><code class="got">{{ shorten(got()) }}</code></pre>
    </div>
    <div class="why">
      <h3>Why</h3>
      @for (reason of why(); track $index) {
        <p>{{ reason }}</p>
      }
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Journey {
  /** Each type on the clipboard, with its content. */
  readonly came = input.required<readonly (readonly [string, string])[]>();
  readonly got = input.required<string>();
  readonly why = input.required<readonly string[]>();

  protected shorten(text: string): string {
    return text.length > SHOWN
      ? `${text.slice(0, SHOWN)}… (${text.length.toLocaleString('en')} characters in all)`
      : text;
  }
}
