import { CdkMenu, CdkMenuItem, CdkMenuItemCheckbox } from '@angular/cdk/menu';
import { NgTemplateOutlet } from '@angular/common';
import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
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
  imports: [CdkMenu, CdkMenuItem, CdkMenuItemCheckbox, NgTemplateOutlet],
  templateUrl: './panel-view.html',
  styleUrl: './panel-view.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '(keydown.escape)': 'onEscape($event)', '(mousedown)': 'onMouseDown($event)' },
})
export class PanelView {
  readonly first = input.required<Panel>();
  readonly labels = input.required<Required<ControlLabels>>();
  /** Whether the selection that the panel belongs to is still there. If not, the panel does nothing. */
  readonly isCurrent = input.required<() => boolean>();
  /** Emits after a panel has rendered, so that the overlay can be repositioned for its size. */
  readonly changed = output();
  /** Emits when the user has finished with the panel and focus should return to the text. */
  readonly closed = output();

  protected readonly panel = linkedSignal(this.first);
  protected readonly error = signal('');
  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly destroyRef = inject(DestroyRef);
  private readonly menu = viewChild(CdkMenu);
  /** The panel that got the last single click. */
  private clicked?: Panel;

  constructor() {
    this.host.addEventListener('click', (event) => this.onClick(event), true);
    afterRenderEffect(() => {
      if (this.error()) untracked(() => this.changed.emit());
    });
    afterRenderEffect(() => {
      const { kind } = this.panel();
      untracked(() => {
        this.changed.emit();
        if (kind === 'menu') this.menu()?.focusFirstItem('keyboard');
        if (kind === 'help') this.host.querySelector<HTMLElement>('.intake-help')!.focus();
        const box = this.host.querySelector('input');
        box?.focus();
        box?.select();
      });
    });
  }

  protected use(action: Action): void {
    if (!this.isCurrent()()) return;
    const next = action.run();
    if (next) this.panel.set(next);
    else if (!this.destroyRef.destroyed) this.closed.emit();
  }

  protected apply(event: Event): void {
    // Enter must not submit a form that contains the editor.
    event.preventDefault();
    event.stopPropagation();
    if (!this.isCurrent()()) return;
    const controls = [...this.host.querySelectorAll<HTMLInputElement>('[data-name]')];
    if (!controls.every((control) => control.reportValidity())) return;
    this.error.set(
      this.panel().apply?.(
        Object.fromEntries(controls.map(({ dataset, value }) => [dataset['name'], value])),
      ) ?? '',
    );
    if (!this.error()) this.closed.emit();
  }

  protected follow(event: Event): void {
    const { link } = this.panel();
    if (!link?.follow) return;
    event.preventDefault();
    this.error.set(link.follow() ?? '');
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

  /** The second half of a double click must not choose what has appeared under the pointer since the first. */
  private onClick(event: MouseEvent): void {
    if (event.detail <= 1) this.clicked = this.panel();
    if (this.clicked === this.panel()) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
