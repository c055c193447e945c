import { ChangeDetectionStrategy, Component, input, resource } from '@angular/core';
import { Samples, type Sample } from './samples';

/** A live example beside the file that it is built from. */
@Component({
  selector: 'app-example',
  imports: [Samples],
  template: `
    <section [attr.aria-labelledby]="file()">
      <h2 [id]="file()">{{ heading() }}</h2>
      <p class="lead"><ng-content select="[lead]" /></p>
      <div class="example">
        <div class="live">
          @if (samples().length) {
            <app-samples [samples]="samples()" />
          }
          <ng-content />
        </div>
        <div class="source">
          <pre
            tabindex="0"
            role="group"
            [attr.aria-label]="'Source of ' + heading()"
          ><code>{{ source.hasValue() ? source.value() : source.error()?.message }}</code></pre>
        </div>
      </div>
    </section>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Example {
  readonly heading = input.required<string>();
  /** The example's file, which the build also copies as it is. */
  readonly file = input.required<string>();
  readonly samples = input<readonly Sample[]>([]);

  protected readonly source = resource({
    params: this.file,
    loader: async ({ params }) => {
      const response = await fetch(`source/${params}.ts`);
      if (!response.ok) throw new Error('The source could not be loaded.');
      // The imports would fill the first screen of every example.
      return (await response.text()).replace(/^(import [^;]*;\s*)+/, '');
    },
  });
}
