import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  ElementRef,
  inject,
  input,
  NgZone,
} from '@angular/core';
import { createAnnouncer } from 'ngx-intake/private';
import { injectSettings } from './clipboard/settings';
import { visibleLength } from './value/visible-length';

/** An announcement waits this long, so that a screen reader is not interrupted at every key. */
const PAUSE_MS = 800;

/** Shows how many characters a value has, and tells screen readers when few are left. */
@Component({
  selector: 'intake-counter',
  template: '{{ messages.counter(count(), max()) }}',
  host: { '[class.intake-over]': 'left() < 0' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Counter {
  readonly value = input.required<unknown>();
  readonly max = input.required<number | undefined>();

  protected readonly messages = injectSettings().messages;
  protected readonly count = computed(() => visibleLength(this.value()));
  protected readonly left = computed(() => (this.max() ?? Infinity) - this.count());

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const announce = createAnnouncer(host);
    const zone = inject(NgZone);
    effect((onCleanup) => {
      const left = this.left();
      const isNear = left <= Math.max((this.max() ?? 0) / 10, 10);
      if (
        !isNear ||
        !host.parentElement?.contains(
          (host.getRootNode?.() as Document | undefined)?.activeElement ?? null,
        )
      )
        return;
      const timer = zone.runOutsideAngular(() =>
        setTimeout(() => announce(this.messages.charactersLeft(left)), PAUSE_MS),
      );
      onCleanup(() => clearTimeout(timer));
    });
  }
}
