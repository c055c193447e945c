import { isPlatformBrowser } from '@angular/common';
import { inject, NgZone, PLATFORM_ID } from '@angular/core';
import { createAnnouncer } from 'ngx-intake/private';
import type { InputFilter } from '../filters/input-filter';
import type { FilterInputError } from '../filters/messages';
import { contextOf, type Settings } from './config';
import { Display, loadHistory } from './display';
import type { FieldState } from './field-state';
import { attributeSetter, flashRejection } from './host-attributes';
import type { TextBox } from './text-box';

/**
 * Presents a field to the user: its text, attributes, native validity, hint and announcements.
 * It knows nothing of Angular's forms. Create it in an injection context.
 */
export class FieldView {
  readonly display: Display;
  /** Sends a message to screen readers. */
  readonly announce: (message: string) => void;

  readonly #box: TextBox;
  readonly #settings: Settings;
  readonly #filter: () => InputFilter<unknown>;
  readonly #setInputMode: (mode: string | undefined) => void;
  readonly #setDirection: (direction: string | undefined) => void;
  readonly #inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #zone = inject(NgZone);
  #showsOutcome = false;
  #hint?: Promise<typeof import('./hint')>;

  constructor(box: TextBox, settings: Settings, filter: () => InputFilter<unknown>) {
    this.#box = box;
    this.#settings = settings;
    this.#filter = filter;
    this.display = new Display(box);
    this.announce = createAnnouncer(box);
    this.#setInputMode = attributeSetter(box, 'inputmode');
    this.#setDirection = attributeSetter(box, 'dir');
  }

  /** Sets the attributes that the current filter asks for, and loads the lazy code that it needs. */
  updateFilter(): void {
    if (!this.#inBrowser) return;
    const filter = this.#filter();
    this.#setInputMode(filter.inputModeFor?.(this.#settings) ?? filter.inputMode);
    // On a right-to-left page, the browser would lay out a mask's groups in reverse order.
    this.#setDirection(filter.edit && 'ltr');
    if (filter.guide)
      this.display.loadGuide(() =>
        this.#filter().guide?.(this.#box.value, contextOf(this.#settings)),
      );
    if (filter.display) this.#zone.runOutsideAngular(() => this.display.loadFormattedClick());
    if (rewritesText(filter)) void this.#zone.runOutsideAngular(loadHistory);
  }

  /** Hands a state's text to the display, without rendering it, and sets the native validity. */
  setState({ text, model, source }: FieldState, error: FilterInputError | null): void {
    const isFormatted =
      this.#filter().display && text && !error && model !== null && source !== 'option';
    this.display.setText(
      text,
      isFormatted ? () => this.#filter().display?.(model as object, this.#settings) : undefined,
    );
    // This makes `:invalid` match, tells screen readers, and stops a native form from submitting.
    if (this.#inBrowser) this.#box.setCustomValidity(error?.message ?? '');
  }

  /** Tells the user why an edit was rejected, or the `outcome` if there is one. */
  showRejection({ reason, message }: FilterInputError, outcome?: string): void {
    flashRejection(this.#box, reason);
    this.#showHint(outcome ?? message, !!outcome);
  }

  /** Says what has become of the text, until that no longer holds and there is no message. */
  showOutcome(message: string | undefined): void {
    if (message) this.#showHint(message, true);
    else if (this.#showsOutcome) this.hideHint();
  }

  hideHint(): void {
    this.#showsOutcome = false;
    // It waits for the same promise as `showHint`, so the two keep their order.
    void this.#hint?.then(
      ({ hideHint }) => hideHint(this.#box),
      () => undefined,
    );
  }

  /** Call it when the box gets focus. It fetches what the first keys may need. */
  onFocus(): void {
    // A failure can be ignored here, because `showHint` imports the module again.
    if (this.#settings.hint) import('./hint').catch(() => undefined);
    if (rewritesText(this.#filter())) this.display.startHistory();
    this.display.setEditing(true);
  }

  #showHint(message: string, isOutcome: boolean): void {
    this.announce(message);
    if (!this.#settings.hint) return;
    this.#showsOutcome = isOutcome;
    void (this.#hint ??= import('./hint')).then(
      ({ showHint }) => showHint(this.#box, message, isOutcome),
      () => (this.#hint = undefined),
    );
  }
}

function rewritesText({ edit, display, finish }: InputFilter<unknown>): boolean {
  return !!(edit || display || finish);
}
