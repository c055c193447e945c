import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { FilterInput } from 'ngx-intake';
import { IntakeClipboard, IntakeEditor } from 'ngx-intake/editor';
import { QuillEditorComponent } from 'ngx-quill';

@Component({
  selector: 'app-root',
  imports: [
    FilterInput,
    FormField,
    IntakeClipboard,
    IntakeEditor,
    QuillEditorComponent,
    ReactiveFormsModule,
  ],
  styles: "@import 'ngx-intake/content.css';",
  template: `
    <input id="age" filterInput="positiveInteger" [formField]="fields.age" />
    <output id="model">{{ model().age }}</output>
    <output id="error">{{ reason() }}</output>
    <button id="reset" type="button" (click)="fields.age().reset(null)">Reset</button>
    <intake-editor id="a" [formControl]="source" />
    <intake-editor id="b" externalPaste="formatted" [formField]="fields.body" />
    <output id="body">{{ model().body }}</output>
    <quill-editor id="plain" intakeClipboard theme="default" [modules]="{ toolbar: false }" />
  `,
})
export class App {
  readonly source = new FormControl('<p>a <strong style="color: red;">b</strong></p>');
  readonly model = signal<{ age: number | null; body: string | null }>({ age: 7, body: null });
  readonly fields = form(this.model);

  reason() {
    return (this.fields.age().errors()[0] as any)?.context.reason;
  }
}
