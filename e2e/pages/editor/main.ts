import { Component, inject, InjectionToken, signal, viewChildren } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import {
  ClipboardService,
  IntakeClipboard,
  IntakeEditor,
  provideEditor,
  withImageUpload,
  type EditorProblem,
  type ImageUploadFn,
  type PastePolicy,
  type PasteReport,
} from 'ngx-intake/editor';
import { QuillEditorComponent } from 'ngx-quill';
import { mount, pageErrors, settled } from '../mount';
import { mountHost } from './hosts';

export interface EditorSetup {
  /** The first values of the two `intake-editor`s and of the plain `quill-editor`. */
  a?: string;
  b?: string;
  plain?: string;
  policy?: PastePolicy;
  updateOn?: 'blur';
  readonly?: boolean;
  keepMarkup?: boolean;
  /** The path that images are posted to. */
  upload?: string;
}

export type EditorName = 'a' | 'b' | 'plain';

const SETUP = new InjectionToken<EditorSetup>('setup');

@Component({
  selector: 'test-page',
  imports: [IntakeEditor, IntakeClipboard, QuillEditorComponent, ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="submitted = form.value">
      <intake-editor
        id="a"
        aria-label="A"
        placeholder="Write"
        formControlName="a"
        [readonly]="setup.readonly"
        (pasted)="reports.push($event)"
        (problem)="problems.push($event)"
      />
      <p>
        <button id="copy" type="button" (click)="outcome = editors()[0].copy()">Copy A</button>
        <button id="cut" type="button" (click)="outcome = editors()[0].cut()">Cut A</button>
        <button id="paste" type="button" (click)="outcome = editors()[1].paste()">
          Paste in B
        </button>
        <textarea id="other" aria-label="Other"></textarea>
      </p>
      <intake-editor
        id="b"
        aria-label="B"
        formControlName="b"
        (pasted)="reports.push($event)"
        (problem)="problems.push($event)"
      />
      <quill-editor
        id="plain"
        intakeClipboard
        formControlName="plain"
        [modules]="{ toolbar: false }"
        (pasted)="reports.push($event)"
      />
    </form>
    <output>{{ form.controls.a.value?.length }}</output>
    @if (showsExtra()) {
      <intake-editor id="extra" />
    }
  `,
})
class EditorPage {
  readonly setup = inject(SETUP);
  readonly clipboard = inject(ClipboardService);
  readonly editors = viewChildren(IntakeEditor);
  readonly form = new FormGroup({
    a: new FormControl(this.setup.a ?? null, {
      updateOn: this.setup.updateOn,
      validators: Validators.required,
    }),
    b: new FormControl(this.setup.b ?? null),
    plain: new FormControl(this.setup.plain ?? null),
  });
  readonly showsExtra = signal(false);
  readonly reports: PasteReport[] = [];
  readonly problems: EditorProblem[] = [];
  readonly settled = settled;
  outcome?: Promise<unknown>;
  submitted?: { a?: string | null };

  quill(name: 'a' | 'b') {
    return this.editors()[name === 'a' ? 0 : 1].quill()!;
  }

  async state() {
    await settled();
    return {
      ...this.form.getRawValue(),
      reports: this.reports,
      problems: this.problems.map(({ reason }) => reason),
      pageErrors,
    };
  }
}

const postTo =
  (path: string): ImageUploadFn =>
  async (body, { signal }) => {
    const response = await fetch(path, { method: 'POST', body, signal });
    if (!response.ok) throw new Error(`Status ${response.status}`);
    return response.text();
  };

declare global {
  var editorPage: EditorPage;
  var mountEditors: (setup: EditorSetup) => Promise<void>;
}

window.mountHost = mountHost;
window.mountEditors = async (setup) => {
  pageErrors.length = 0;
  window.editorPage = await mount(EditorPage, [
    { provide: SETUP, useValue: setup },
    provideEditor(
      { externalPaste: setup.policy, keepMarkup: setup.keepMarkup },
      setup.upload ? withImageUpload(postTo(setup.upload)) : {},
    ),
  ]);
  await settled();
};
