import { Component, Directive, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormControl,
  FormsModule,
  NG_VALIDATORS,
  NG_VALUE_ACCESSOR,
  ReactiveFormsModule,
} from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { By } from '@angular/platform-browser';
import { FilterInput } from 'ngx-intake';
import { typeKeys } from '../src/fixtures/keys.fixture';

/** Provides an accessor in the usual way, as `matAutocomplete` does. */
@Directive({
  selector: '[intakeOther]',
  providers: [{ provide: NG_VALUE_ACCESSOR, useExisting: Other, multi: true }],
})
class Other {
  written: unknown[] = [];
  writeValue = (value: unknown) => void this.written.push(value);
  registerOnChange = () => undefined;
  registerOnTouched = () => undefined;
}

@Directive({ selector: '[intakeNeighbour]' })
class Neighbour {
  accessors = [...inject(NG_VALUE_ACCESSOR, { self: true })];
  validators = inject(NG_VALIDATORS, { self: true });
}

@Component({ template: '' })
class App {
  control = new FormControl(4);
  field = form(signal(4));
  model = 4;
}

const directives = [Neighbour, Other, ReactiveFormsModule, FormsModule, FormField, FilterInput];

async function open(template: string, imports: unknown[]) {
  TestBed.overrideComponent(App, { set: { template, imports: imports as any[] } });
  const fixture = TestBed.createComponent(App);
  await fixture.whenStable();
  const { injector, nativeElement: box } = fixture.debugElement.query(By.css('input'));
  return { app: fixture.componentInstance, injector, box };
}

// Directives are created in the order of their imports.
for (const [order, imports] of [
  ['last', directives],
  ['first', directives.toReversed()],
] as const) {
  describe(`The value accessor of a filterInput that is imported ${order}`, () => {
    for (const [binding, valueOf] of [
      ['[formControl]="control"', (app: App) => app.control.value],
      ['[formField]="field"', (app: App) => app.field().value()],
      ['[(ngModel)]="model"', (app: App) => app.model],
    ] as const) {
      it(`is the one that ${binding} uses, beside another custom accessor`, async () => {
        const { app, injector, box } = await open(
          `<input filterInput="integer" intakeOther ${binding} />`,
          imports,
        );
        typeKeys(box, 'x2');
        expect([box.value, valueOf(app), injector.get(Other).written.at(-1)])
          .withContext(
            'A change to the injected NG_VALUE_ACCESSOR array no longer reaches the form ' +
              'directive. SoleAccessor needs another way to displace the other accessor.',
          )
          .toEqual(['42', 42, 4]);
      });
    }

    for (const binding of ['[formControl]="control"', '[formField]="field"', '']) {
      it(`is found by a neighbour's constructor, with ${binding || 'no form'}`, async () => {
        const { injector } = await open(
          `<input filterInput="integer" intakeNeighbour ${binding} />`,
          imports,
        );
        const { accessors, validators } = injector.get(Neighbour);
        expect(accessors).toContain(injector.get(FilterInput));
        expect(validators).toContain(injector.get(FilterInput));
      });
    }
  });
}
