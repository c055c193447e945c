import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatFormFieldModule } from '@angular/material/form-field';
import { FilterInput } from 'ngx-intake';
import { IntakeEditor } from 'ngx-intake/editor';
import { de, provideIntakeLanguage } from 'ngx-intake/languages';
import { IntakeMatInput } from 'ngx-intake/material';
import { phoneFilter } from 'ngx-intake/phone';

@Component({
  selector: 'app-root',
  imports: [FilterInput, IntakeEditor, IntakeMatInput, MatFormFieldModule, ReactiveFormsModule],
  providers: [provideIntakeLanguage(de)],
  styles: "@import 'ngx-intake/content.css';",
  template: `
    <input [filterInput]="mask" [formControl]="phone" />
    <output id="error">{{ phone.errors?.['filterInput']?.message }}</output>
    <mat-form-field><intake-editor intakeMatInput [formControl]="body" /></mat-form-field>
  `,
})
export class App {
  readonly mask = phoneFilter({ country: 'US' });
  readonly phone = new FormControl<string | null>(null);
  readonly body = new FormControl('<ul><li>a</li></ul>');
}
