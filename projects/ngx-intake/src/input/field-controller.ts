import { isPlatformBrowser } from '@angular/common';
import { ChangeDetectorRef, DestroyRef, inject, NgZone, PLATFORM_ID } from '@angular/core';
import type { ControlValueAccessor } from '@angular/forms';
import { createAnnouncer, FormSync } from 'ngx-intake/private';
import type { FilterProblem, InputFilter } from '../filters/input-filter';
import { isSameValue, type Field } from '../filters/apply-filter';
import { describe, type FilterInputError } from '../filters/messages';
import { keepCompanion } from './companion';
import { messagesOf, type Settings } from './config';
import { Display } from './display';
import { EditGuard } from './edit-guard';
import {
  boundEntry,
  editedEntry,
  optionEntry,
  refilteredEntry,
  submitted,
  writtenEntry,
  type Entry,
} from './field-state';
import { assertHasSelection, attributeSetter, flashRefusal } from './host-attributes';
import { joinForm } from './native-form';
import { isActive, maxLengthOf, type TextBox } from './text-box';
import { Validity } from './directive-validator';

declare const ngDevMode: unknown;

/** What a box needs from the directive. */
export interface BoxHost {
  readonly settings: Settings;
  readonly validity: Validity;
  readonly companion?: ControlValueAccessor;
  filter(): InputFilter<unknown>;
  paste(): Settings['paste'] | undefined;
  onRefusal(error: FilterInputError): void;
}

/** Flagged entries by control. The model cannot hold one, and the element may leave and return. */
const drafts = new WeakMap<object, Entry>();

/** Keeps a text box, its entry and its form in step. Create it in the element's injection context. */
export class FilteredBox {
  readonly sync = new FormSync(
    (value, isNewOwner) => this.#write(value, isNewOwner),
    (a, b) => isSameValue(a, b, this.#field()),
  );
  onChange?: (value: unknown) => void;
  onTouched?: () => void;

  readonly #box: TextBox;
  readonly #host: BoxHost;
  readonly #guard: EditGuard;
  readonly #display: Display;
  readonly #announce: (message: string) => void;
  readonly #setKeypad: (mode: string | undefined) => void;
  readonly #setDirection: (direction: string | undefined) => void;
  readonly #tellCompanion?: (value: unknown) => void;
  readonly #inBrowser = isPlatformBrowser(inject(PLATFORM_ID));
  readonly #zone = inject(NgZone);
  readonly #view = inject(ChangeDetectorRef);
  #entry: Entry = { text: '', model: null, source: 'person' };
  #lastFilter?: InputFilter<unknown>;
  #form: HTMLFormElement | null = null;

  constructor(box: TextBox, host: BoxHost) {
    this.#box = box;
    this.#host = host;
    this.#display = new Display(box);
    this.#announce = createAnnouncer(box);
    this.#setKeypad = attributeSetter(box, 'inputmode');
    this.#setDirection = attributeSetter(box, 'dir');
    this.#tellCompanion =
      host.companion &&
      keepCompanion(host.companion, box, (value, isPicked) => this.#onOption(value, isPicked));
    this.#guard = new EditGuard(box, {
      field: () => this.#field(),
      text: () => this.#entry.text,
      accept: (text, pasted) => this.#accept(text, pasted),
      refuse: (problem, text) => this.#refuse(problem, text),
    });
    const listeners = Object.entries({
      ...this.#guard.listeners,
      ...this.#display.listeners,
      focus: () => this.#onFocus(),
      blur: () => this.#onBlur(),
    }) as [string, EventListener][];
    // Host listeners would run change detection for each of a keystroke's four events.
    this.#zone.runOutsideAngular(() => listeners.forEach((pair) => box.addEventListener(...pair)));
    host.settings.language?.watch(() => this.#reword());
    inject(DestroyRef).onDestroy(() => {
      listeners.forEach((pair) => box.removeEventListener(...pair));
      this.#display.destroy();
    });
  }

  start(): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertHasSelection(this.#box);
    this.#takeUnseenText();
  }

  afterCheck(): void {
    this.#display.check();
    if (!this.#inBrowser || this.#box.form === this.#form) return;
    this.#form = this.#box.form;
    this.#zone.runOutsideAngular(() =>
      joinForm(this.#box, {
        submitted: () => submitted(this.#entry, this.#host.filter()),
        onReset: () => this.#onReset(),
      }),
    );
  }

  /** Takes a `[value]` binding. A form directive has the say over it. */
  bindValue(value: unknown): void {
    const { text, model } = this.#entry;
    const field = this.#field();
    const isEcho = value === text || isSameValue(value, model, field);
    if (this.sync.control || isEcho) return this.#display.show();
    // A plain `value="…"` is text, as in any input.
    this.#replace(
      value === this.#box.defaultValue
        ? editedEntry(this.#box.defaultValue, field)
        : boundEntry(value, field),
    );
  }

  /** Judges the entry again, if the filter is another. */
  refilter(): void {
    const previous = this.#lastFilter;
    const filter = (this.#lastFilter = this.#host.filter());
    if (this.#inBrowser) {
      this.#setKeypad(filter.inputModeFor?.(this.#host.settings) ?? filter.inputMode);
      // On a right-to-left page, a mask's groups would stand in reverse.
      this.#setDirection(filter.edit && 'ltr');
      if (filter.guide)
        this.#display.prepareGuide(() =>
          this.#host.filter().guide?.(this.#box.value, this.#host.settings),
        );
      if (filter.display) this.#zone.runOutsideAngular(() => this.#display.prepareToSwap());
    }
    if (!previous || previous === filter) return;
    if (!this.onChange) this.#takeUnseenText();
    const { model } = this.#entry;
    const field = this.#field();
    this.#revalidate(refilteredEntry(this.#entry, previous, field));
    const now = this.#entry.model;
    if (typeof model === 'object' ? isSameValue(model, now, field) : Object.is(model, now)) return;
    // This runs in change detection, where the value's bindings may have been checked already.
    queueMicrotask(() => this.#entry.source === 'model' || this.#give());
  }

  #field(): Field {
    const { settings } = this.#host;
    return {
      filter: this.#host.filter(),
      context: settings,
      maxLength: maxLengthOf(this.#box),
      multiline: this.#box.localName === 'textarea',
      rejectsBadPaste: (this.#host.paste() ?? settings.paste) === 'reject',
    };
  }

  #write(value: unknown, isNewOwner: boolean): void {
    const owner = this.sync.owner ?? this;
    const draft = isNewOwner && this.sync.isDirty && drafts.get(owner);
    if (draft && Object.is(draft.model, value)) {
      this.#replace(editedEntry(draft.text, this.#field(), draft));
      return this.sync.give(value);
    }
    drafts.delete(owner);
    this.#replace(writtenEntry(value, this.#field()));
    this.#tellCompanion?.(value);
  }

  /** With no form, a script can have changed the box. */
  #takeUnseenText(): void {
    const { value } = this.#box;
    if (value && value !== this.#display.shown) this.#hold(editedEntry(value, this.#field()));
  }

  /** Puts an entry in the place of what the person had. */
  #replace(entry: Entry): void {
    this.#guard.reset();
    this.#hold(entry);
    this.#display.restart();
  }

  /** Shows an entry of which the form knows nothing, and has the form look at its error. */
  #revalidate(entry: Entry): void {
    const { validity } = this.#host;
    const error = validity.error();
    this.#hold(entry);
    this.#display.show();
    if (error !== validity.error()) validity.onChange?.();
  }

  #reword(): void {
    if (!this.#entry.problem) return;
    this.#revalidate(this.#entry);
    this.#view.markForCheck();
  }

  #hold(entry: Entry): void {
    const { text, model, problem, source } = (this.#entry = entry);
    const { settings, validity } = this.#host;
    const error = problem ? describe(problem, text, messagesOf(settings)) : null;
    const { display } = this.#host.filter();
    const isFormatted = display && text && !problem && model !== null && source !== 'option';
    this.#display.set(
      text,
      isFormatted ? () => this.#host.filter().display?.(model as object, settings) : undefined,
    );
    validity.error.set(error);
    // Gives `:invalid`, the state that screen readers speak, and a guard for native forms.
    if (this.#inBrowser) this.#box.setCustomValidity(error?.message ?? '');
  }

  #accept(text: string, pasted: boolean): void {
    if (text === this.#entry.text && this.onChange) return;
    this.#hold(editedEntry(text, this.#field(), this.#entry, pasted));
    this.#display.record();
    this.#give();
    const error = this.#host.validity.error();
    if (pasted && error) this.#announce(error.message);
  }

  #give(): void {
    const entry = this.#entry;
    const owner = this.sync.owner ?? this;
    if (entry.problem) drafts.set(owner, entry);
    else drafts.delete(owner);
    this.#notify(() => this.sync.give(entry.model, this.onChange));
  }

  #refuse(problem: FilterProblem, text: string): void {
    const { settings } = this.#host;
    const error = describe(problem, text, messagesOf(settings));
    flashRefusal(this.#box, error.reason);
    if (settings.hint)
      void import('./hint').then(({ showHint }) => showHint(this.#box, error.message));
    this.#announce(error.message);
    this.#notify(() => this.#host.onRefusal(error));
  }

  #onOption(value: unknown, isPicked: boolean): void {
    if (!isPicked && !Object.is(value, this.#entry.model)) return;
    const entry = optionEntry(value, this.#box.value, this.#field());
    if (!isPicked) return this.#revalidate(entry);
    this.#replace(entry);
    this.#give();
  }

  #onReset(): void {
    const { value } = this.#box;
    if (value === this.#display.shown) return;
    // A form directive that was reset along with the element has written its value already.
    if (!this.sync.isDirty) return this.#display.show();
    this.#replace(editedEntry(value, this.#field()));
    this.#give();
  }

  #onFocus(): void {
    // The first refusal must not wait for the network. If this fails, that refusal tries again.
    if (this.#host.settings.hint) import('./hint').catch(() => undefined);
    this.#display.setEditing(true);
  }

  #onBlur(): void {
    // A trip to another window, to copy something, must not cost the caret and the undo history.
    if (!isActive(this.#box) || this.#box.ownerDocument.hasFocus()) {
      this.#finish();
      this.#display.setEditing(false);
    }
    this.#notify(() => this.onTouched?.());
  }

  #finish(): void {
    const { text, model, source } = this.#entry;
    const finished =
      (source === 'person' && this.#host.filter().finish?.(text, this.#host.settings)) || text;
    if (finished === text) return;
    this.#revalidate(editedEntry(finished, this.#field()));
    if (!Object.is(model, this.#entry.model)) this.#give();
  }

  #notify(action: () => void): void {
    this.#zone.run(() => {
      action();
      this.#view.markForCheck();
    });
  }
}
