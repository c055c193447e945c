import { JsonPipe } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  signal,
} from '@angular/core';
import {
  form,
  FormField,
  required,
  type FieldTree,
} from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import {
  dateFilter,
  FilterInput,
  ibanFilter,
  maskFilter,
  numberFilter,
  type FilterInputError,
} from 'ngx-intake';
import { IntakeEditor } from 'ngx-intake/editor';
import { provideIntakeLanguage } from 'ngx-intake/languages';
import { IntakeMatInput } from 'ngx-intake/material';
import { phoneFilter } from 'ngx-intake/phone';
import { language, LanguageSwitch } from '../shell/language-switch';
import { MailPreview } from '../shell/mail-preview';

@Component({
  selector: 'app-invoice-example',
  imports: [
    FilterInput,
    FormField,
    IntakeEditor,
    IntakeMatInput,
    JsonPipe,
    LanguageSwitch,
    MailPreview,
    MatInputModule,
  ],
  providers: [provideIntakeLanguage(language)],
  template: `
    <app-language-switch />
    <form novalidate (submit)="send($event)">
      @for (row of rows; track row.label) {
        <mat-form-field appearance="outline" subscriptSizing="dynamic">
          <mat-label>{{ row.label }}</mat-label>
          <input
            matInput
            [filterInput]="row.filter"
            [formField]="row.field"
          />
          <mat-error dir="auto">{{ errorOf(row.field) }}</mat-error>
        </mat-form-field>
      }
      <mat-form-field appearance="outline" class="wide">
        <mat-label>Letter</mat-label>
        <intake-editor
          intakeMatInput
          valueStyle="inline"
          externalPaste="formatted"
          [formField]="fields.letter"
        />
        <mat-error>{{ errorOf(fields.letter) }}</mat-error>
      </mat-form-field>
      <p class="wide">
        <button class="primary">Check the invoice</button>
        <span role="status">{{ result() }}</span>
      </p>
    </form>
    <h3>The letter as an e-mail, with no style sheet</h3>
    <app-mail-preview [html]="invoice().letter" />
    <h3>The model</h3>
    <code class="model">{{ invoice() | json }}</code>
  `,
  styleUrl: './invoice-example.scss',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class InvoiceExample {
  protected readonly invoice = signal({
    number: '20260042',
    due: '2027-01-15' as string | null,
    total: '1280.5' as string | null,
    iban: '',
    phone: null as string | null,
    letter:
      '<p>Thank you for your order.</p><ol><li>Hire of the <strong>hall</strong></li><li>Tuning of the piano</li></ol>',
  });
  protected readonly fields = form(
    this.invoice,
    ({ total, iban, letter }) => {
      for (const path of [total, iban, letter])
        required(path, { message: 'Fill this in.' });
    },
  );
  protected readonly result = signal('');

  protected readonly rows = [
    {
      label: 'Number',
      field: this.fields.number,
      filter: maskFilter('0000-0000'),
    },
    { label: 'Due', field: this.fields.due, filter: dateFilter() },
    {
      label: 'Total',
      field: this.fields.total,
      filter: numberFilter({
        as: 'string',
        grouping: true,
        fractionDigits: 2,
        negative: false,
        format: { style: 'currency', currency: 'EUR' },
      }),
    },
    {
      label: 'Phone',
      field: this.fields.phone,
      filter: phoneFilter({ country: 'US' }),
    },
    { label: 'IBAN', field: this.fields.iban, filter: ibanFilter() },
  ];

  // Flagged text leaves the model empty, so its error goes before `required`.
  protected errorOf(field: FieldTree<unknown>): string | undefined {
    const errors = field().errors();
    const flagged = errors.find(
      ({ kind }) => kind === 'filterInput',
    ) as { context?: FilterInputError } | undefined;
    return flagged?.context?.message ?? errors[0]?.message;
  }

  protected send(event: Event): void {
    event.preventDefault();
    for (const { field } of this.rows) field().markAsTouched();
    this.fields.letter().markAsTouched();
    this.result.set(
      this.fields().valid()
        ? 'It is ready to send.'
        : 'Mend the marked fields.',
    );
  }
}
