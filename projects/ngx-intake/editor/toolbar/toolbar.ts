import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  input,
  output,
  signal,
  viewChild,
  viewChildren,
  type ElementRef,
} from '@angular/core';
import { injectSettings } from '../clipboard/settings';
import { moveAmong } from './buttons/arrow-keys';
import type { BuiltInTool } from './buttons/built-in-tools';
import { countFitting } from './buttons/overflow';
import { isMac, showShortcut } from './buttons/shortcuts';
import type { PaneName } from './panes/pane';
import type { SelectionState } from './selection-state';

/** A click on a button of the toolbar. */
export interface Press {
  readonly event: MouseEvent;
  readonly button: Element;
}

/**
 * One row of buttons, and a last button for those that do not fit. It is one tab stop, and the
 * arrow keys move between the buttons.
 */
@Component({
  selector: 'intake-toolbar',
  templateUrl: './toolbar.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Toolbar {
  readonly groups = input.required<readonly (readonly BuiltInTool[])[]>();
  readonly state = input.required<SelectionState>();
  readonly disabled = input(false);
  /** The button whose menu or form is open. */
  readonly opener = input<Element>();
  readonly pane = input<PaneName>();
  readonly used = output<Press & { readonly tool: BuiltInTool }>();
  readonly moreUsed = output<Press & { readonly tools: readonly BuiltInTool[] }>();
  readonly escaped = output();

  protected readonly messages = injectSettings().messages;
  protected readonly isMac = isMac;
  protected readonly lastFocused = signal<BuiltInTool | 'more' | undefined>(undefined);
  protected readonly overflowed = computed(() => this.groups().flat().slice(this.fitting()));
  /** The tool that Tab lands on, or `undefined` for the last button. */
  protected readonly tabStop = computed(() => {
    const last = this.lastFocused();
    if (last === 'more' && this.overflowed().length) return undefined;
    const usable = this.groups()
      .flat()
      .slice(0, this.fitting())
      .filter((tool) => !this.isBlocked(tool));
    return usable.find((tool) => tool === last) ?? usable[0];
  });

  private readonly fitting = signal(Infinity);
  private readonly row = viewChild.required<ElementRef<HTMLElement>>('row');
  private readonly more = viewChild<ElementRef<HTMLElement>>('more');
  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('button');

  constructor() {
    afterRenderEffect((onCleanup) => {
      const buttons = this.buttons().map(({ nativeElement }) => nativeElement);
      // An observer reports once at its start, after the browser's own layout, so none is forced.
      const observer =
        globalThis.ResizeObserver &&
        new ResizeObserver(() => this.fitting.set(countFitting(buttons, this.row().nativeElement)));
      observer?.observe(this.row().nativeElement);
      onCleanup(() => observer?.disconnect());
    });
  }

  focus(): void {
    this.row().nativeElement.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  /** Whether a tool is off because the source is shown in place of the text. */
  isBlocked(tool: BuiltInTool): boolean {
    return this.pane() === 'source' && tool.pane !== 'source';
  }

  protected use(tool: BuiltInTool, event: MouseEvent, button: Element): void {
    // A test can click a button that is hidden, and its menu needs a place on the screen.
    const shown = this.overflowed().includes(tool) ? this.more()!.nativeElement : button;
    this.used.emit({ tool, event, button: shown });
  }

  protected onKeydown(event: KeyboardEvent): void {
    const usable = 'button:enabled:not(.intake-overflowed)';
    if (event.key !== 'Escape')
      return moveAmong([...this.row().nativeElement.querySelectorAll<HTMLElement>(usable)], event);
    // Otherwise a dialog around the editor would close.
    event.preventDefault();
    event.stopPropagation();
    this.escaped.emit();
  }

  protected tooltipOf({ label, shortcut }: BuiltInTool): string {
    return shortcut ? `${label} (${showShortcut(shortcut)})` : label;
  }

  protected popupOf({ opens }: BuiltInTool): 'dialog' | 'menu' | undefined {
    const isForm =
      opens === 'table' ? !this.state().isInTable() : opens === 'numbering' || opens === 'video';
    return opens && (isForm ? 'dialog' : 'menu');
  }
}
