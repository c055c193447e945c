import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  input,
  output,
  signal,
  viewChild,
  type ElementRef,
} from '@angular/core';
import type Quill from 'quill';
import { injectSettings } from '../../clipboard/settings';
import { addressFor } from '../../editing/addresses';
import { linkAddressAt, removeLink, setLink } from '../../quill/commands/link';
import { schemaOf } from '../../quill/schema/quill-schema';
import { restoreFocus } from '../../quill/selection/ranges';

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
export class LinkForm {
  readonly quill = input.required<Quill>();
  readonly closed = output();

  protected readonly messages = injectSettings().messages;
  protected readonly isInvalid = signal(false);
  private readonly box = viewChild.required<ElementRef<HTMLInputElement>>('box');

  constructor() {
    afterNextRender(() => {
      this.box().nativeElement.value = linkAddressAt(this.quill());
      this.box().nativeElement.focus();
    });
  }

  protected apply(typed: string): void {
    const quill = this.quill();
    const text = typed.trim();
    const address = text && addressFor(text);
    this.isInvalid.set(!!text && !(address && schemaOf(quill).linkFor(address)));
    if (this.isInvalid()) return;
    if (address) setLink(quill, address, text);
    else removeLink(quill);
    this.closed.emit();
  }

  protected close(): void {
    restoreFocus(this.quill());
    this.closed.emit();
  }
}
