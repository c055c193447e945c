import { CdkMenu, CdkMenuItem, CdkMenuItemCheckbox } from '@angular/cdk/menu';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  untracked,
  viewChild,
  ViewEncapsulation,
} from '@angular/core';
import type { ControlLabels } from './control-labels';
import type { Action, Panel } from './panel';

/** Renders a menu, a form or an action bar, and any further panel that an action returns. */
@Component({
  selector: 'intake-panel',
  imports: [CdkMenu, CdkMenuItem, CdkMenuItemCheckbox],
  templateUrl: './panel-view.html',
  styleUrl: './panel-view.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'onEscape($event)', '(mousedown)': 'onMouseDown($event)' },
})
export class PanelView {
  readonly first = input.required<Panel>();
  readonly labels = input.required<ControlLabels>();
  /** Emits after a panel has rendered, so that the overlay can be repositioned for its size. */
  readonly changed = output();
  /** Emits when the user has finished with the panel and focus should return to the text. */
  readonly closed = output();

  protected readonly panel = linkedSignal(this.first);
  protected readonly error = signal('');
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly menu = viewChild(CdkMenu);

  constructor() {
    afterRenderEffect(() => {
      const { kind } = this.panel();
      untracked(() => {
        this.changed.emit();
        if (kind === 'menu') this.menu()?.focusFirstItem('keyboard');
        const box = this.host.querySelector('input');
        box?.focus();
        box?.select();
      });
    });
  }

  protected use(action: Action): void {
    const next = action.run();
    if (next) this.panel.set(next);
    else this.closed.emit();
  }

  protected apply(event: Event): void {
    // Enter must not submit a form that contains the editor.
    event.preventDefault();
    event.stopPropagation();
    const controls = [...this.host.querySelectorAll<HTMLInputElement>('[data-name]')];
    if (!controls.every((control) => control.reportValidity())) return;
    this.error.set(
      this.panel().apply?.(
        Object.fromEntries(controls.map(({ dataset, value }) => [dataset['name'], value])),
      ) ?? '',
    );
    if (!this.error()) this.closed.emit();
  }

  protected onEscape(event: Event): void {
    // Escape must not also close a dialog that contains the editor.
    event.preventDefault();
    event.stopPropagation();
    this.closed.emit();
  }

  /**
   * Safari does not focus a button on click, so the default action of `mousedown` would move focus
   * out of the editor.
   */
  protected onMouseDown(event: MouseEvent): void {
    if (!(event.target as Element).closest('label')) event.preventDefault();
  }
}
