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
import { schemaOf } from '../../quill/schema/quill-schema';
import { expandToLink, restoreFocus, savedRange } from '../../quill/selection/ranges';

/** Asks for a link's address. It is no `form`, since the editor stands in one already. */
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
      const { link } = this.quill().getFormat(expandToLink(this.quill(), savedRange(this.quill())));
      this.box().nativeElement.value =
        ((link && schemaOf(this.quill()).linkFor(link)?.href) as string) ?? '';
      this.box().nativeElement.focus();
    });
  }

  protected apply(typed: string): void {
    const quill = this.quill();
    const text = typed.trim();
    const address = text && addressFor(text);
    this.isInvalid.set(!!text && !(address && schemaOf(quill).linkFor(address)));
    if (this.isInvalid()) return;
    const { index, length } = expandToLink(quill, restoreFocus(quill));
    quill.history.cutoff();
    if (length) quill.formatText(index, length, 'link', address || false, 'user');
    else if (address) quill.insertText(index, text, 'link', address, 'user');
    if (!length) quill.setSelection(index + text.length, 'user');
    quill.history.cutoff();
    this.closed.emit();
  }

  protected close(): void {
    restoreFocus(this.quill());
    this.closed.emit();
  }
}
