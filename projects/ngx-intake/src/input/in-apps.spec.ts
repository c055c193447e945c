import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { Component, signal, viewChild, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { disabled, form, FormField, readonly } from '@angular/forms/signals';
import { MatAutocompleteModule } from '@angular/material/autocomplete';
import { MatAutocompleteHarness } from '@angular/material/autocomplete/testing';
import { MatInputModule } from '@angular/material/input';
import fc from 'fast-check';
import { FilterInput, numberFilter, type FilterSource } from 'ngx-intake';
import { pasteText, typeKeys } from '../fixtures/keys.fixture';

function open<T>(type: Type<T>, setup: (app: T) => void = () => undefined) {
  const fixture = TestBed.createComponent(type);
  setup(fixture.componentInstance);
  fixture.detectChanges();
  const boxes = () => [...fixture.nativeElement.querySelectorAll('input')] as HTMLInputElement[];
  const check = () => {
    fixture.changeDetectorRef.markForCheck();
    TestBed.tick();
  };
  return { app: fixture.componentInstance, fixture, boxes, box: boxes()[0], check };
}

@Component({
  imports: [FilterInput, ReactiveFormsModule],
  template: `@if (isShown) {
    <input aria-label="Box" [filterInput]="filter" [formControl]="control" />
  }`,
})
class Reactive {
  isShown = true;
  filter: FilterSource = 'decimal';
  control = new FormControl<unknown>(null);
}

@Component({
  imports: [FilterInput, FormField],
  template: `@if (isShown) {
    <input aria-label="Box" filterInput="decimal" [formField]="field" />
  }`,
})
class Signals {
  isShown = true;
  lock = signal('');
  model = signal<number | null>(null);
  field = form(this.model, (path) => {
    disabled(path, () => this.lock() === 'disabled');
    readonly(path, () => this.lock() === 'readonly');
  });
}

/** A number as a server with a decimal column gives it back. */
const padded = (value: number) =>
  value.toLocaleString('en', { useGrouping: false, minimumFractionDigits: 20 });

describe('a field in an app that writes each value back', () => {
  beforeEach(() => jasmine.clock().install().mockDate());
  afterEach(() => jasmine.clock().uninstall());

  it('holds what it would hold with no echo, whatever the keys and the delay', async () => {
    const action = fc.oneof(
      {
        weight: 6,
        arbitrary: fc
          .constantFrom(...'-..00015\b')
          .map((key) => (box: HTMLInputElement) => typeKeys(box, key)),
      },
      fc
        .constantFrom('x', '1,000', '2.50')
        .map((text) => (box: HTMLInputElement) => pasteText(box, text)),
    );
    const steps = fc.array(fc.tuple(action, fc.nat(400)), { maxLength: 12 });
    const habits = fc.record({
      delay: fc.constantFrom(-1, 0, 30, 250, 1200),
      onlyChanges: fc.boolean(),
      asText: fc.boolean(),
    });
    const play = async (
      actions: [(box: HTMLInputElement) => void, number][],
      listen: (control: FormControl) => void,
    ) => {
      const { app, box, fixture } = open(Reactive);
      listen(app.control);
      const texts = [];
      for (const [act, pause] of actions) {
        act(box);
        jasmine.clock().tick(pause);
        texts.push(`${box.value} at ${box.selectionStart}`);
        await Promise.resolve();
      }
      jasmine.clock().tick(10_000);
      const { value, errors } = app.control;
      const end = { texts, text: box.value, value: value === null ? null : Number(value), errors };
      fixture.destroy();
      return end;
    };
    await fc.assert(
      fc.asyncProperty(steps, habits, async (actions, { delay, onlyChanges, asText }) => {
        const echo = (control: FormControl) => {
          let stored: unknown = null;
          control.valueChanges.subscribe((value) => {
            if (onlyChanges && value === stored) return;
            stored = value;
            const write = () =>
              control.setValue(asText && value !== null ? padded(value) : value, {
                emitEvent: false,
              });
            if (delay < 0) write();
            else setTimeout(write, delay);
          });
        };
        expect(await play(actions, echo)).toEqual(await play(actions, () => undefined));
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  it('takes a new value and a reset at once', () => {
    const { app, box } = open(Reactive);
    typeKeys(box, '1.0');
    app.control.setValue(7);
    expect(box.value).toBe('7');
    pasteText(box, 'x');
    app.control.reset();
    expect([box.value, app.control.errors]).toEqual(['', null]);
  });

  it('takes an earlier value that the app answers with, or writes later', () => {
    const { app, box } = open(Reactive);
    const clamp = app.control.valueChanges.subscribe(
      (value) => Number(value) > 10 && app.control.setValue(10),
    );
    typeKeys(box, '100');
    expect(box.value).toBe('10');
    clamp.unsubscribe();
    typeKeys(box, '12');
    jasmine.clock().tick(2000);
    app.control.setValue(101);
    expect([box.value, app.control.value]).toEqual(['101', 101]);
  });

  it('keeps its keys in Signal Forms when the echoes come late', () => {
    const { app, box, check } = open(Signals);
    for (const key of '-1.01') {
      typeKeys(box, key);
      const value = app.model();
      setTimeout(() => (app.model.set(value), check()), 120);
      check();
      jasmine.clock().tick(50);
    }
    jasmine.clock().tick(5000);
    expect([box.value, app.model()]).toEqual(['-1.01', -1.01]);
  });
});

describe('a flagged paste', () => {
  it('returns with its element, unless the form was reset meanwhile', () => {
    const { app, boxes, check } = open(Reactive);
    const leaveAndReturn = (meanwhile: () => void = () => undefined) => {
      app.isShown = false;
      check();
      meanwhile();
      app.isShown = true;
      check();
      return [boxes()[0].value, app.control.valid];
    };
    pasteText(boxes()[0], '12 apples');
    expect([leaveAndReturn(), leaveAndReturn()]).toEqual([
      ['12 apples', false],
      ['12 apples', false],
    ]);
    expect(leaveAndReturn(() => app.control.reset())).toEqual(['', true]);
    pasteText(boxes()[0], 'x');
    expect(leaveAndReturn(() => app.control.setValue(3))).toEqual(['3', true]);
  });

  it('moves with its control in a FormArray', () => {
    @Component({
      imports: [FilterInput, ReactiveFormsModule],
      template: `
        <form [formGroup]="group">
          <div formArrayName="rows">
            @for (row of rows.controls; track $index) {
              <input aria-label="Named" filterInput="integer" [formControlName]="$index" />
            }
          </div>
        </form>
        @for (row of loose.controls; track $index) {
          <input aria-label="Loose" filterInput="integer" [formControl]="row" />
        }
      `,
    })
    class Rows {
      rows = new FormArray([new FormControl(), new FormControl()]);
      loose = new FormArray([new FormControl(), new FormControl()]);
      group = new FormGroup({ rows: this.rows });
    }
    const { app, boxes, check } = open(Rows);
    ['a', '', 'c', 'd'].forEach((text, index) => pasteText(boxes()[index], text));
    app.rows = new FormArray(app.rows.controls.toReversed());
    app.group.setControl('rows', app.rows);
    const first = app.loose.at(0);
    app.loose.removeAt(0);
    app.loose.push(first);
    check();
    expect(boxes().map(({ value }) => value)).toEqual(['', 'a', 'd', 'c']);
    expect(
      [...app.rows.controls, ...app.loose.controls].map(
        ({ errors }) => errors?.['filterInput'].text,
      ),
    ).toEqual([undefined, 'a', 'd', 'c']);
  });

  it('is an error in Signal Forms at once, and after each kind of absence', () => {
    const { app, boxes, check } = open(Signals);
    const state = () => (check(), [boxes()[0].value, app.field().errors().at(0)?.kind]);
    pasteText(boxes()[0], 'x');
    expect(app.field().invalid()).toBeTrue();
    for (const lock of ['disabled', 'readonly']) {
      app.lock.set(lock);
      check();
      app.lock.set('');
      expect(state()).withContext(lock).toEqual(['x', 'filterInput']);
    }
    app.isShown = false;
    check();
    app.isShown = true;
    expect(state()).toEqual(['x', 'filterInput']);
    app.field().reset(null);
    expect(state()).toEqual(['', undefined]);
  });
});

describe('a field in a native form', () => {
  @Component({
    imports: [FilterInput],
    template: `
      <form>
        <input aria-label="A" name="a" value="$1,234.50" />
        <input
          aria-label="B"
          name="b"
          pattern="[0-9.]{1,6}"
          [filterInput]="money"
          [value]="price"
        />
        <input aria-label="C" name="b" filterInput="integer" value="7" />
        <input aria-label="D" name="b" filterInput="integer" value="8" disabled />
      </form>
    `,
  })
  class Native {
    money = numberFilter({ format: { style: 'currency', currency: 'USD' } });
    price: unknown = 1234.5;
    field = viewChild.required(FilterInput);
  }

  it('sends the number, and has its pattern judge the text to edit', () => {
    const { app, box, boxes, check } = open(Native);
    expect([boxes()[1].value, box.form!.checkValidity()]).toEqual(['$1,234.50', true]);
    expect([...new FormData(box.form!)]).toEqual([
      ['a', '$1,234.50'],
      ['b', '1234.5'],
      ['b', '7'],
    ]);
    app.price = 1234567;
    check();
    expect([boxes()[1].value, boxes()[1].validity.patternMismatch]).toEqual(['1234567', true]);
  });

  it('follows [value] and a reset, with its error', async () => {
    const { app, box, boxes, check } = open(Native);
    const shown = (price: unknown) => {
      app.price = price;
      check();
      return [boxes()[1].value, app.field().error()?.reason];
    };
    expect(['abc', '2.5', null, 'x'].map(shown)).toEqual([
      ['abc', 'syntax'],
      ['$2.50', undefined],
      ['', undefined],
      ['x', 'syntax'],
    ]);
    pasteText(boxes()[2], 'x');
    box.form!.reset();
    await Promise.resolve();
    expect([
      new FormData(box.form!).getAll('b'),
      box.form!.checkValidity(),
      app.field().error(),
    ]).toEqual([['', '7'], true, null]);
  });
});

describe('what a developer tries first', () => {
  @Component({
    imports: [FilterInput, FormField, MatAutocompleteModule, MatInputModule, ReactiveFormsModule],
    template: `
      <mat-form-field>
        <input
          matInput
          aria-label="Size"
          [filterInput]="german"
          [formControl]="size"
          [matAutocomplete]="sizes"
        />
      </mat-form-field>
      <input aria-label="Name" filterInput="alpha" [formField]="name" [matAutocomplete]="names" />
      <mat-autocomplete #sizes
        ><mat-option [value]="1.5">One and a half</mat-option></mat-autocomplete
      >
      <mat-autocomplete #names [displayWith]="fullName"
        ><mat-option [value]="ada">Ada</mat-option></mat-autocomplete
      >
    `,
  })
  class Suggestions {
    german = numberFilter({ locale: 'de' });
    size = new FormControl(2.5);
    ada = { full: 'Ada King' };
    name = form(signal<any>(''));
    fullName = (value: any) => value?.full ?? value;
  }

  it('works beside matAutocomplete, with plain options', async () => {
    const { app, fixture } = open(Suggestions);
    const [harness] =
      await TestbedHarnessEnvironment.loader(fixture).getAllHarnesses(MatAutocompleteHarness);
    const box = fixture.nativeElement.querySelector('input');
    expect(box.value).toBe('2,5');
    typeKeys(box, 'x1');
    expect([box.value, app.size.value]).toEqual(['2,51', 2.51]);
    await harness.selectOption({ text: /half/ });
    expect([box.value, app.size.value, app.size.valid]).toEqual(['1,5', 1.5, true]);
  });

  it('works beside matAutocomplete, with objects and displayWith', async () => {
    const { app, fixture, boxes } = open(Suggestions);
    const [, harness] =
      await TestbedHarnessEnvironment.loader(fixture).getAllHarnesses(MatAutocompleteHarness);
    const state = () => [boxes()[1].value, app.name().value(), app.name().valid()];
    typeKeys(boxes()[1], 'A1d');
    expect(state()).toEqual(['Ad', 'Ad', true]);
    await harness.selectOption({ text: 'Ada' });
    expect(state()).toEqual(['Ada King', app.ada, true]);
    app.name().value.set({ full: 'Grace Hopper' });
    await harness.blur();
    expect(state()).toEqual(['Grace Hopper', { full: 'Grace Hopper' }, true]);
  });

  it('is told when the directive stands on a component, but not when that hands it on', () => {
    @Component({ selector: 'app-holder', template: '<input aria-label="Inner" />' })
    class Holder {}
    @Component({
      selector: 'app-relay',
      imports: [FilterInput],
      template: '<input aria-label="Inner" filterInput="integer" />',
    })
    class Relay {}
    @Component({
      imports: [FilterInput, Holder, Relay],
      template: '<app-holder filterInput="integer" /><app-relay filterInput="integer" />',
    })
    class Outer {}
    const warn = spyOn(console, 'warn');
    open(Outer).check();
    expect(warn.calls.allArgs()).toEqual([
      [jasmine.stringMatching(/^filterInput: .*<app-holder>.*<input>/)],
    ]);
  });

  it('works with a filter that the template makes', async () => {
    @Component({
      imports: [FilterInput, FormField, ReactiveFormsModule],
      template: `
        <input #a="filterInput" aria-label="A" [filterInput]="make()" [formControl]="control" />
        <input aria-label="B" [filterInput]="make()" [formField]="field" />
        {{ a.error()?.message }} {{ field().errors().length }}
      `,
    })
    class Made {
      control = new FormControl(1.555);
      field = form(signal<number | null>(null));
      make = () => numberFilter({ fractionDigits: 2 });
    }
    const { app, fixture, boxes } = open(Made);
    for (const box of boxes()) {
      box.select();
      for (const key of '1.05') {
        typeKeys(box, key);
        await fixture.whenStable();
      }
    }
    expect([app.control.value, app.field().value()]).toEqual([1.05, 1.05]);
    for (const box of boxes()) pasteText(box, 'x');
    await fixture.whenStable();
    expect([app.control.invalid, app.field().invalid()]).toEqual([true, true]);
  });
});
