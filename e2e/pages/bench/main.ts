import { Component, inject, InjectionToken, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MaskitoDirective } from '@maskito/angular';
import { maskitoNumber } from '@maskito/kit';
import { FilterInput } from 'ngx-intake';
import { IntakeEditor } from 'ngx-intake/editor';
import { QuillEditorComponent } from 'ngx-quill';
import Quill from 'quill';
import { mount, settled } from '../mount';

export type Subject =
  | 'filterInput'
  | 'Maskito'
  | 'input'
  | 'intake-editor'
  | 'ngx-quill'
  | 'ngx-quill, tuned'
  | 'Quill alone';

const SETUP = new InjectionToken<{ subject: Subject; count: number }>('setup');

@Component({
  selector: 'test-page',
  imports: [FilterInput, IntakeEditor, MaskitoDirective, QuillEditorComponent, ReactiveFormsModule],
  template: `
    @for (control of controls; track control) {
      @switch (setup.subject) {
        @case ('filterInput') {
          <input filterInput="decimal" [formControl]="control" />
        }
        @case ('Maskito') {
          <input [maskito]="mask" [formControl]="control" />
        }
        @case ('input') {
          <input [formControl]="control" />
        }
        @case ('intake-editor') {
          <intake-editor externalPaste="formatted" [maxLength]="1e9" [formControl]="control" />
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
  readonly mask = maskitoNumber({ maximumFractionDigits: 20 });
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
  var mountBench: (subject: Subject, count?: number) => Promise<void>;
}

window.mountBench = async (subject, count = 1) => {
  window.benchPage = await mount(BenchPage, [{ provide: SETUP, useValue: { subject, count } }]);
  if (subject === 'Quill alone') new Quill('#alone', { theme: 'snow' });
  await settled();
};
