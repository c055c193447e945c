import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  inject,
  input,
  output,
  signal,
  viewChild,
  type AfterViewInit,
  type OnDestroy,
} from '@angular/core';
import type Quill from 'quill';
import { injectSettings } from '../../clipboard/settings';
import { addressFor } from '../../editing/addresses';
import { linkAddressAt, removeLink, setLink } from '../../quill/commands/link';
import { asUndoStep } from '../../quill/commands/run-command';
import { gapCursorOf, insertionRange, returnToText } from '../../quill/input/gap-cursor';
import { schemaOf } from '../../quill/schema/quill-schema';
import { HeldSelection } from '../../quill/selection/held-selection';

/**
 * Asks for a link's URL. The template has no `<form>` element, because the editor is usually inside
 * one and forms cannot be nested.
 */
@Component({
  selector: 'intake-link-form',
  template: `
    <label>
      {{ messages.linkAddress }}
      <input
        #box
        type="text"
        inputmode="url"
        autocomplete="off"
        [attr.aria-invalid]="isInvalid()"
        (keydown.enter)="$event.preventDefault(); $event.stopPropagation(); apply(box.value)"
      />
    </label>
    <button type="button" (mousedown)="$event.preventDefault()" (click)="apply(box.value)">
      {{ messages.linkApply }}
    </button>
    <button type="button" (mousedown)="$event.preventDefault()" (click)="apply('')">
      {{ messages.linkRemove }}
    </button>
    @if (isInvalid()) {
      <span role="alert">{{ messages.linkInvalid }}</span>
    }
  `,
  host: { '(keydown.escape)': '$event.preventDefault(); $event.stopPropagation(); close()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class LinkForm implements AfterViewInit, OnDestroy {
  readonly quill = input.required<Quill>();
  readonly closed = output();

  protected readonly messages = injectSettings().messages;
  protected readonly isInvalid = signal(false);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');
  private readonly host = inject<ElementRef<Element>>(ElementRef).nativeElement;
  private held?: HeldSelection;

  ngAfterViewInit(): void {
    const quill = this.quill();
    const box = this.box().nativeElement;
    this.held = new HeldSelection(quill, () => this.held && this.close());
    box.value = gapCursorOf(quill).typingFormats() ? '' : linkAddressAt(quill);
    box.focus();
    box.select();
  }

  ngOnDestroy(): void {
    this.held?.release();
    this.held = undefined;
  }

  protected apply(typed: string): void {
    const quill = this.quill();
    if (!this.held?.isCurrent) return;
    const text = typed.trim();
    const address = text && addressFor(text);
    this.isInvalid.set(!!text && !(address && schemaOf(quill).linkFor(address)));
    if (this.isInvalid()) return;
    this.held.release();
    returnToText(quill);
    asUndoStep(quill, () => {
      if (address) {
        insertionRange(quill);
        setLink(quill, address, text);
      } else if (!gapCursorOf(quill).typingFormats()) removeLink(quill);
    });
    this.closed.emit();
  }

  protected close(): void {
    this.held?.release();
    if (this.host.contains((this.host.getRootNode() as Document).activeElement))
      returnToText(this.quill());
    this.closed.emit();
  }
}
