import { Component, inject, InjectionToken, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MaskitoDirective } from '@maskito/angular';
import { maskitoDate, maskitoNumber } from '@maskito/kit';
import { IMaskDirective } from 'angular-imask';
import { dateFilter, FilterInput, maskFilter } from 'ngx-intake';
import { IntakeEditor } from 'ngx-intake/editor';
import { NgxMaskDirective, provideNgxMask } from 'ngx-mask';
import { QuillEditorComponent } from 'ngx-quill';
import Quill from 'quill';
import { mount, settled } from '../mount';
import { Race } from './race';

export type Subject =
  | 'filterInput'
  | 'Maskito'
  | 'imask'
  | 'ngx-mask'
  | 'input'
  | 'intake-editor'
  | 'keepMarkup'
  | 'ngx-quill'
  | 'ngx-quill, tuned'
  | 'Quill alone';

const phone = '(000) 000-0000';

/** The same field in each library's terms. */
const fields = {
  number: {
    ours: 'decimal',
    maskito: maskitoNumber({ maximumFractionDigits: 20 }),
    imask: { mask: Number },
    ngxMask: 'separator',
  },
  pattern: {
    ours: maskFilter(phone),
    maskito: { mask: [...phone].map((each) => (each === '0' ? /\d/ : each)) },
    imask: { mask: phone },
    ngxMask: phone,
  },
  date: {
    ours: dateFilter(),
    maskito: maskitoDate({ mode: 'mm/dd/yyyy', separator: '/' }),
    imask: { mask: Date },
    ngxMask: 'M0/d0/0000',
  },
};
export type Field = keyof typeof fields;

const SETUP = new InjectionToken<{ subject: Subject; count: number; field: Field }>('setup');

@Component({
  selector: 'test-page',
  providers: [provideNgxMask()],
  imports: [
    FilterInput,
    IMaskDirective,
    IntakeEditor,
    MaskitoDirective,
    NgxMaskDirective,
    QuillEditorComponent,
    ReactiveFormsModule,
  ],
  template: `
    @for (control of controls; track control) {
      @switch (setup.subject) {
        @case ('filterInput') {
          <input [filterInput]="field.ours" [formControl]="control" />
        }
        @case ('Maskito') {
          <input [maskito]="field.maskito" [formControl]="control" />
        }
        @case ('imask') {
          <input [imask]="$any(field.imask)" [formControl]="control" />
        }
        @case ('ngx-mask') {
          <input [mask]="field.ngxMask" [formControl]="control" />
        }
        @case ('input') {
          <input [formControl]="control" />
        }
        @case ('intake-editor') {
          <intake-editor externalPaste="formatted" [maxLength]="1e9" [formControl]="control" />
        }
        @case ('keepMarkup') {
          <intake-editor keepMarkup [maxLength]="1e9" [formControl]="control" />
        }
        @case ('ngx-quill') {
          <quill-editor [formControl]="control" />
        }
        @case ('ngx-quill, tuned') {
          <quill-editor onlyFormatEventData="none" [formControl]="control" />
        }
        @case ('Quill alone') {
          <div id="alone"></div>
        }
      }
    }
  `,
})
class BenchPage {
  readonly setup = inject(SETUP);
  readonly controls = Array.from(
    { length: this.setup.count },
    () => new FormControl<unknown>(null, Validators.required),
  );
  readonly field = fields[this.setup.field];
  readonly editor = viewChild(IntakeEditor);
  readonly settled = settled;
  /** Large content that a measurement works on. */
  content = { html: '', rtf: '' };

  quill() {
    return Quill.find(document.querySelector('.ql-container')!) as Quill;
  }
}

declare global {
  var benchPage: BenchPage;
  var race: Race;
  var mountBench: (subject: Subject, count?: number, field?: Field) => Promise<void>;
}

window.mountBench = async (subject, count = 1, field = 'number') => {
  window.benchPage = await mount(BenchPage, [
    { provide: SETUP, useValue: { subject, count, field } },
  ]);
  if (subject === 'Quill alone') new Quill('#alone', { theme: 'snow' });
  await settled();
};
window.race = new Race();
