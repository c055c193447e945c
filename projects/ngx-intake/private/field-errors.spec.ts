import {
  Component,
  Injector,
  isWritableSignal,
  runInInjectionContext,
  signal,
  VERSION,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { form, FORM_FIELD, FormField } from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import { FilterInput } from 'ngx-intake';
import { typeKeys } from '../src/fixtures/keys.fixture';
import { forwardErrorsToField } from './field-errors';

@Component({
  imports: [FormField],
  template: `<input aria-label="Box" [formField]="field" />`,
})
class Plain {
  field = form(signal(''));
}

@Component({
  imports: [FilterInput, FormField],
  template: `<input aria-label="Box" filterInput="decimal" [formField]="field" />`,
})
class Filtered {
  field = form(signal<number | null>(null));
}

function forwardTo(formField: object | null) {
  const injector = Injector.create({ providers: [{ provide: FORM_FIELD, useValue: formField }] });
  runInInjectionContext(injector, () => forwardErrorsToField(() => null));
}

// Later versions read `NG_VALIDATORS`, and the private signal is not used.
const describeOn21 = VERSION.major === '21' ? describe : xdescribe;

describeOn21("The contract with Angular 21's FormField", () => {
  it('has a writable signal parseErrorsSource, whose errors reach the field', () => {
    const fixture = TestBed.createComponent(Plain);
    fixture.detectChanges();
    const directive: any = fixture.debugElement.query(By.css('input')).injector.get(FORM_FIELD);
    const source: unknown = directive.parseErrorsSource;
    const advice = 'private/field-errors.ts needs another way to give errors to Signal Forms.';
    if (!isWritableSignal(source))
      return fail(`FormField.parseErrorsSource is no longer a writable signal. ${advice}`);

    source.set(() => [{ kind: 'sample' }]);
    const errors = fixture.componentInstance.field().errors();
    expect(errors.map(({ kind }) => kind))
      .withContext(`FormField no longer takes its errors from parseErrorsSource. ${advice}`)
      .toEqual(['sample']);
  });
});

describeOn21('forwardErrorsToField', () => {
  let logged: jasmine.Spy;
  beforeEach(() => (logged = spyOn(console, 'error')));

  it('forwards errors, and logs nothing', () => {
    const fixture = TestBed.createComponent(Filtered);
    fixture.detectChanges();
    typeKeys(fixture.nativeElement.querySelector('input'), '-');
    const errors = fixture.componentInstance.field().errors();
    expect(errors.map(({ kind }) => kind)).toEqual(['filterInput']);
    expect(logged).not.toHaveBeenCalled();
  });

  it('logs nothing for an element with no [formField]', () => {
    forwardTo(null);
    expect(logged).not.toHaveBeenCalled();
  });

  for (const [change, parseErrorsSource] of Object.entries({
    missing: undefined,
    'read-only': signal(undefined).asReadonly(),
    'not a signal': new Map(),
  })) {
    it(`logs one error for all fields, and does not throw, if the signal is ${change}`, () => {
      class ChangedFormField {
        parseErrorsSource = parseErrorsSource;
      }
      forwardTo(new ChangedFormField());
      forwardTo(new ChangedFormField());
      expect(logged).toHaveBeenCalledOnceWith(
        jasmine.stringMatching(/will not reach Signal Forms.*Update ngx-intake/),
      );
    });
  }
});
