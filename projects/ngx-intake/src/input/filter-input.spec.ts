import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { MatInputHarness } from '@angular/material/input/testing';
import {
  FilterInput,
  filterValidator,
  numberFilter,
  provideFilterInput,
  type FilterInputError,
  type FilterSource,
  type InputFilter,
} from 'ngx-intake';
import { FilterInputHarness } from 'ngx-intake/testing';

@Component({
  imports: [FilterInput, ReactiveFormsModule, MatInputModule],
  template: `
    <mat-form-field>
      <input
        matInput
        aria-label="Box"
        [type]="type"
        [filterInput]="filter()"
        [formControl]="control"
        (filterInputRejected)="rejected.push($event)"
      />
    </mat-form-field>
  `,
})
class Host {
  type = 'text';
  control = new FormControl();
  readonly filter = signal<FilterSource>('none');
  readonly rejected: FilterInputError[] = [];
}

async function open(filter: FilterSource, control = new FormControl(), providers: Provider[] = []) {
  TestBed.configureTestingModule({ providers });
  const fixture = TestBed.createComponent(Host);
  const host = Object.assign(fixture.componentInstance, { control });
  host.filter.set(filter);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const field = await loader.getHarness(FilterInputHarness.with({ label: 'Box' }));
  const values: unknown[] = [];
  control.valueChanges.subscribe((value) => values.push(value));
  return {
    ...host,
    loader,
    field,
    values,
    box: fixture.nativeElement.querySelector('input') as HTMLInputElement,
  };
}

describe('FilterInput', () => {
  it('emits once for an edit, and not for a refusal or a write', async () => {
    const { field, control, values } = await open('integer');
    await field.type('1x2');
    control.setValue(7, { emitEvent: false });
    expect([values, await field.getText()]).toEqual([[1, 12], '7']);
  });

  it('stays pristine after a refusal, which it reports and marks', async () => {
    const { field, control, rejected, box } = await open('positiveInteger');
    await field.type('-');
    expect(rejected).toEqual([
      { reason: 'negative', text: '-', message: 'Enter a number that is not negative.' },
    ]);
    expect([control.pristine, box.dataset['filterRejected']]).toEqual([true, 'negative']);
  });

  it('commits and is touched on blur under updateOn', async () => {
    const { field, control } = await open('integer', new FormControl(null, { updateOn: 'blur' }));
    await field.type('12');
    expect([control.value, control.touched]).toEqual([null, false]);
    await field.blur();
    expect([control.value, control.touched]).toEqual([12, true]);
  });

  it('takes nothing while disabled', async () => {
    const { field, control } = await open('integer');
    control.disable();
    await field.paste('1');
    expect([await field.isDisabled(), await field.getText()]).toEqual([true, '']);
  });

  it('leaves ranges to the validators of Angular', async () => {
    const { field, control } = await open('integer', new FormControl(null, Validators.max(5)));
    await field.type('6');
    expect([Object.keys(control.errors!), await field.getErrorMessage()]).toEqual([['max'], null]);
  });

  it('shows, flags and keeps a model value that breaks the filter', async () => {
    const { field, control } = await open('positiveDecimal2dp', new FormControl(1.005));
    expect([await field.getText(), control.value, await field.getErrorMessage()]).toEqual([
      '1.005',
      1.005,
      'Use at most 2 decimal places.',
    ]);
  });

  it('keeps the text and judges it again when the filter changes', async () => {
    const { field, control, filter } = await open('decimal');
    await field.type('1.5');
    filter.set('integer');
    expect([await field.getText(), control.value, control.errors?.['filterInput'].reason]).toEqual([
      '1.5',
      null,
      'fraction',
    ]);
    filter.set('decimal');
    expect([await field.getText(), control.value, control.errors]).toEqual(['1.5', 1.5, null]);
  });

  it('keeps the number when the locale changes', async () => {
    const { field, control, filter } = await open(numberFilter({ locale: 'en' }));
    await field.type('1.234');
    filter.set(numberFilter({ locale: 'de' }));
    expect([await field.getText(), control.value]).toEqual(['1,234', 1.234]);
  });

  it('takes a filter, a name and messages from the app', async () => {
    const even: InputFilter<number | null> = {
      parse: (text) => (+text % 2 ? { value: null, problem: { reason: 'odd' } } : { value: +text }),
      format: String,
    };
    const { field, control } = await open('even', undefined, [
      provideFilterInput({
        filters: { even },
        messages: { odd: ({ text }) => `${text} ist ungerade` },
      }),
    ]);
    await field.type('23');
    expect(control.value).toBe(2);
    await field.paste('1');
    expect(await field.getErrorMessage()).toBe('21 ist ungerade');
    await field.clear();
    expect(control.valid).toBeTrue();
  });

  it('gives sensible results to the harness of Angular Material', async () => {
    const { loader, control } = await open('decimal');
    const input = await loader.getHarness(MatInputHarness);
    await input.setValue('-1,234.5');
    expect(control.value).toBe(-1234.5);
    await input.setValue('abc');
    expect([control.value, control.invalid]).toEqual([null, true]);
  });

  it('names the filters when given an unknown one', () => {
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.filter.set('interger');
    expect(() => fixture.detectChanges()).toThrowError(/no filter "interger".*positiveInteger/);
  });

  it('refuses a type with no selection', () => {
    const fixture = TestBed.createComponent(Host);
    fixture.componentInstance.type = 'number';
    expect(() => fixture.detectChanges()).toThrowError(/type="number"/);
  });
});

describe('filterValidator', () => {
  it('checks a control that has no element', () => {
    const reasons = [null, 0, -1, 1.5, NaN, 'abc'].map(
      (value) =>
        new FormControl(value, filterValidator('positiveInteger')).errors?.['filterInput'].reason,
    );
    expect(reasons).toEqual([undefined, undefined, 'negative', 'fraction', 'syntax', 'syntax']);
  });

  it('follows provideFilterInput in an injection context', () => {
    TestBed.configureTestingModule({
      providers: [
        provideFilterInput({ filters: { hex: /[0-9a-f]/ }, messages: { character: 'Nein' } }),
      ],
    });
    expect(
      new FormControl(
        'g',
        TestBed.runInInjectionContext(() => filterValidator('hex')),
      ).errors?.['filterInput'].message,
    ).toBe('Nein');
  });
});
