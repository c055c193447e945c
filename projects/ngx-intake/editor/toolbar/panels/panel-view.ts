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

/** Shows a menu, a form or a bar, and the panels that its actions lead to. */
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
  /** Another panel is shown, which may have another size. */
  readonly changed = output();
  /** The person is done with it, and goes back to the text. */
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
    // Enter must submit no form around the editor.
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
    // Otherwise a dialog around the editor would close.
    event.preventDefault();
    event.stopPropagation();
    this.closed.emit();
  }

  /** Safari gives a button no focus, so a press on one would take the focus out of the editor. */
  protected onMouseDown(event: MouseEvent): void {
    if (!(event.target as Element).closest('label')) event.preventDefault();
  }
}
