import {
  ChangeDetectorRef,
  Component,
  inject,
  InjectionToken,
  LOCALE_ID,
  signal,
  viewChild,
} from '@angular/core';
import { FormControl, FormsModule, NgModel, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import {
  cardFilter,
  dateFilter,
  FilterInput,
  ibanFilter,
  maskFilter,
  timeFilter,
  numberFilter,
  provideFilterInput,
  textFilter,
  type FilterInputError,
  type FilterSource,
  type NumberFilterOptions,
} from 'ngx-intake';
import { phoneFilter } from 'ngx-intake/phone';
import { mount, pageErrors, settled } from '../mount';

export interface FieldSetup {
  /** A filter's name, `sku`, an expression that makes one, or options for `numberFilter`. */
  filter: string | NumberFilterOptions;
  locale?: string;
  api?: 'reactive' | 'textarea' | 'ngModel' | 'signals' | 'material' | 'dialog' | 'none';
  /** The app writes each value back, after so many ms. */
  echo?: number;
  hint?: boolean;
  paste?: 'reject';
  typing?: 'validate';
  /** The app clears the field in answer to Enter. */
  clearsOnEnter?: boolean;
  maxlength?: number;
}

const SETUP = new InjectionToken<FieldSetup>('setup');
const own: Record<string, FilterSource> = {
  sku: textFilter({
    allow: /[A-Z0-9-]/,
    complete: /^[A-Z]{3}-\d{4}$/,
    transform: (text) => text.toUpperCase(),
  }),
  words: /[a-z ]/,
  lines: /[a-z\n]/,
  faces: /[😀😁]/u,
};

const makers = {
  cardFilter,
  dateFilter,
  ibanFilter,
  maskFilter,
  numberFilter,
  phoneFilter,
  timeFilter,
};
const made = (expression: string): FilterSource | undefined =>
  expression.includes('(')
    ? new Function(...Object.keys(makers), `return ${expression}`)(...Object.values(makers))
    : undefined;

@Component({
  selector: 'test-page',
  host: { '(keydown.enter)': 'setup.clearsOnEnter ? setValue(null) : undefined' },
  imports: [FilterInput, ReactiveFormsModule, FormsModule, FormField, MatInputModule],
  template: `
    @switch (setup.api ?? 'reactive') {
      @case ('reactive') {
        <input
          id="box"
          aria-label="Box"
          [filterInput]="filter"
          [filterInputPaste]="setup.paste"
          [filterInputTyping]="setup.typing"
          [attr.maxlength]="setup.maxlength"
          [formControl]="control"
          (filterInputRejected)="rejected.push($event)"
        />
      }
      @case ('textarea') {
        <textarea
          id="box"
          aria-label="Box"
          [filterInput]="filter"
          [formControl]="control"
        ></textarea>
      }
      @case ('ngModel') {
        <input id="box" aria-label="Box" [filterInput]="filter" [(ngModel)]="model" />
      }
      @case ('signals') {
        <input id="box" aria-label="Box" [filterInput]="filter" [formField]="field" />
      }
      @case ('material') {
        <mat-form-field>
          <mat-label>Box</mat-label>
          <input id="box" matInput [filterInput]="filter" [formControl]="control" />
          <mat-error>{{ control.errors?.['filterInput']?.message }}</mat-error>
        </mat-form-field>
      }
      @case ('dialog') {
        <dialog style="overflow: hidden; padding: 0; --intake-hint-background: rgb(1, 2, 3)">
          <input id="box" aria-label="Box" [filterInput]="filter" [formControl]="control" />
        </dialog>
      }
      @case ('none') {
        <form>
          <input id="box" name="box" aria-label="Box" [filterInput]="filter" />
          <button type="reset">Reset</button>
        </form>
      }
    }
    <p><textarea id="other" aria-label="Other"></textarea></p>
    <button id="clear" type="button" (click)="setValue(null)">Clear</button>
    <output>{{ control.value }}</output>
  `,
})
class FieldPage {
  readonly setup = inject(SETUP);
  readonly filter =
    typeof this.setup.filter === 'string'
      ? (own[this.setup.filter] ?? made(this.setup.filter) ?? this.setup.filter)
      : numberFilter(this.setup.filter);
  readonly control = new FormControl<unknown>(null);
  readonly model = signal<number | null>(null);
  readonly field = form(this.model);
  readonly rejected: FilterInputError[] = [];
  private readonly ngModel = viewChild(NgModel);
  private readonly view = inject(ChangeDetectorRef);
  readonly settled = settled;
  private emissions = 0;

  constructor() {
    this.control.valueChanges.subscribe(() => this.emissions++);
    const { echo } = this.setup;
    if (echo !== undefined)
      this.control.valueChanges.subscribe((value) =>
        setTimeout(() => this.control.setValue(value, { emitEvent: false }), echo),
      );
  }

  setValue(value: any) {
    this.control.setValue(value);
    this.model.set(value);
    this.view.markForCheck();
  }

  reset() {
    if (this.setup.api === 'signals') this.field().reset(null);
    else (this.ngModel() ?? this.control).reset();
  }

  async state() {
    await settled();
    const box = document.querySelector<HTMLInputElement>('#box')!;
    const control = this.ngModel() ?? this.control;
    const signals = this.setup.api === 'signals';
    const value = signals || this.ngModel() ? this.model() : control.value;
    const error = signals
      ? (this.field().errors()[0] as any)?.context
      : control.errors?.['filterInput'];
    return {
      text: box.value,
      start: box.selectionStart!,
      end: box.selectionEnd!,
      value: typeof value === 'bigint' ? `${value}n` : value,
      error: error?.reason as string | undefined,
      dirty: signals ? this.field().dirty() : control.dirty,
      rejected: this.rejected.map(({ reason }) => reason),
      emissions: this.emissions,
      pageErrors: pageErrors.splice(0),
    };
  }
}

declare global {
  var fieldPage: FieldPage;
  var mountField: (setup: FieldSetup) => Promise<void>;
}

window.mountField = async (setup) => {
  window.fieldPage = await mount(FieldPage, [
    { provide: SETUP, useValue: setup },
    { provide: LOCALE_ID, useValue: setup.locale ?? 'en-US' },
    provideFilterInput({ hint: setup.hint }),
  ]);
  document.querySelector('dialog')?.showModal();
  document.querySelector<HTMLElement>('#box')!.focus();
};
