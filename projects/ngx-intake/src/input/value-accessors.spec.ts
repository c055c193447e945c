import { Component, Directive, inject, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, NG_VALUE_ACCESSOR, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import { becomeValueAccessor } from './value-accessors';

class RecordingAccessor {
  written: unknown[] = [];
  writeValue = (value: unknown) => void this.written.push(value);
  registerOnChange = () => undefined;
  registerOnTouched = () => undefined;
}

/** Provides an accessor in the usual way, as `matAutocomplete` does. */
@Directive({
  selector: '[intakeProviding]',
  providers: [
    { provide: NG_VALUE_ACCESSOR, useFactory: () => new RecordingAccessor(), multi: true },
  ],
})
class Providing {}

@Directive({ selector: '[intakeReplacing]' })
class Replacing {
  provided = [...inject(NG_VALUE_ACCESSOR, { self: true })];
  accessor = new RecordingAccessor();
  displaced = becomeValueAccessor(this.accessor);
}

@Component({
  imports: [FormField, Providing, Replacing],
  template: `<input aria-label="Box" intakeProviding intakeReplacing [formField]="field" />`,
})
class Signals {
  field = form(signal('model'));
}

@Component({
  imports: [ReactiveFormsModule, Providing, Replacing],
  template: `<input aria-label="Box" intakeProviding intakeReplacing [formControl]="control" />`,
})
class Reactive {
  control = new FormControl('model');
}

function open(type: Type<unknown>) {
  const fixture = TestBed.createComponent(type);
  fixture.detectChanges();
  const { injector } = fixture.debugElement.query(By.css('input'));
  return { injector, directive: injector.get(Replacing) };
}

describe("The contract with Angular's value accessors", () => {
  const advice =
    'becomeValueAccessor needs another way to displace the accessor of matAutocomplete.';

  it('shares one array of accessors among the directives of an element', () => {
    const { injector, directive } = open(Signals);
    expect(injector.get(NG_VALUE_ACCESSOR))
      .withContext(`A change to the injected NG_VALUE_ACCESSOR array no longer lasts. ${advice}`)
      .toEqual([directive.accessor]);
  });

  for (const [name, type, reliance] of [
    ['[formField]', Signals, 'the first entry of the NG_VALUE_ACCESSOR array'],
    ['[formControl]', Reactive, 'NgControl.valueAccessor'],
  ] as const) {
    it(`has ${name} write to the new accessor, and not to the displaced one`, () => {
      const { accessor, displaced, provided } = open(type).directive;
      expect(provided).toContain(displaced!);
      expect([accessor.written, (displaced as RecordingAccessor).written])
        .withContext(`${name} no longer reads ${reliance} after directives are created. ${advice}`)
        .toEqual([['model'], []]);
    });
  }
});
