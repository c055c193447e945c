import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, FormsModule, NgModel, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import fc from 'fast-check';
import { FilterInput, provideFilterInput } from 'ngx-intake';
import { pasteText, typeKeys } from '../src/fixtures/keys.fixture';

type Api = 'reactive' | 'ngModel' | 'signals';

@Component({
  imports: [FilterInput, FormField, FormsModule, ReactiveFormsModule],
  template: `
    <form ngNoForm (submit)="$event.preventDefault()">
      @switch (api) {
        @case ('reactive') {
          <input aria-label="Box" filterInput="decimal" [formControl]="control" />
        }
        @case ('ngModel') {
          <input aria-label="Box" filterInput="decimal" [(ngModel)]="model" />
        }
        @case ('signals') {
          <input aria-label="Box" filterInput="decimal" [formField]="field" />
        }
      }
      <input aria-label="Other" filterInput="none" [formControl]="other" />
    </form>
  `,
})
class App {
  api: Api = 'reactive';
  control = new FormControl<unknown>(null);
  other = new FormControl('');
  model = signal<any>(null);
  field = form(this.model);
  ngModel = viewChild(NgModel);
}

async function open(api: Api, { keepTyping = false, control = new FormControl() } = {}) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [provideFilterInput({ keepTyping })],
  });
  const fixture = TestBed.createComponent(App);
  const app = Object.assign(fixture.componentInstance, { api, control });
  /** Runs change detection, and the microtask in which `ngModel` writes. */
  const settle = async () => {
    for (let round = 0; round < 2; round++) {
      TestBed.tick();
      await Promise.resolve();
    }
  };
  await settle();
  const [box, other] = fixture.nativeElement.querySelectorAll('input') as HTMLInputElement[];
  const set = (value: unknown) =>
    api === 'reactive' ? app.control.setValue(value) : app.model.set(value);
  const during = async (target: Element, event: Event, action: () => void) => {
    target.addEventListener(event.type, action, { once: true });
    target.dispatchEvent(event);
    await settle();
  };
  return {
    app,
    box,
    other,
    set,
    settle,
    state: () => [box.value, api === 'reactive' ? app.control.value : app.model()],
    async type(keys: string) {
      for (const key of keys) {
        typeKeys(box, key);
        await settle();
        jasmine.clock().tick(100);
      }
    },
    write: (value: unknown) => (set(value), settle()),
    reset(value: unknown) {
      if (api === 'signals') app.field().reset(value);
      else (app.ngModel() ?? app.control).reset(value);
      return settle();
    },
    click: (action: () => void) => during(box.form!, new MouseEvent('click'), action),
    press: (key: string, action: () => void = () => undefined) =>
      during(box, new KeyboardEvent('keydown', { key }), action),
  };
}

describe('A write to a field', () => {
  beforeEach(() => jasmine.clock().install().mockDate());
  afterEach(() => {
    jasmine.clock().tick(100);
    jasmine.clock().uninstall();
  });

  for (const api of ['reactive', 'ngModel', 'signals'] as const) {
    describe(`with ${api}`, () => {
      it('leaves the text alone if it is what the text stands for, also by reset', async () => {
        const { type, reset, write, state } = await open(api);
        await type('12.');
        await reset(12);
        await type('5');
        jasmine.clock().tick(5000);
        await write('12.50');
        await type('1');
        expect(state()).toEqual(['12.51', 12.51]);
      });

      it('applies at once when it answers Enter or a click', async () => {
        const { type, press, click, set, state } = await open(api);
        await type('-25');
        await press('Enter', () => set(null));
        await type('30');
        expect(state()).toEqual(['30', 30]);
        await click(() => set(3));
        expect(state()).toEqual(['3', 3]);
      });

      it('is an echo once, and the form gets the current value again', async () => {
        const { type, write, state } = await open(api);
        await type('123');
        await write(12);
        expect(state()).toEqual(['123', 123]);
        jasmine.clock().tick(100);
        await write(12);
        expect(state()).toEqual(['12', 12]);
      });

      it('is still an echo after a Tab or a Shift that the app did not answer', async () => {
        const { type, press, write, state } = await open(api);
        await type('123');
        await press('Shift');
        await write(1);
        await press('Tab');
        await write(12);
        expect(state()).toEqual(['123', 123]);
      });

      for (const [since, act] of Object.entries({
        'two seconds': () => jasmine.clock().tick(2000),
        'a submit': (box: HTMLInputElement) => box.form!.requestSubmit(),
        Enter: (box: HTMLInputElement) =>
          box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' })),
      })) {
        it(`is no echo after ${since}`, async () => {
          const { type, box, write, state } = await open(api);
          await type('-25');
          act(box);
          jasmine.clock().tick(100);
          await write(null);
          expect(state()).toEqual(['', null]);
        });
      }

      it('clears flagged text by reset', async () => {
        const { box, settle, reset, state } = await open(api);
        pasteText(box, 'x');
        await settle();
        await reset(null);
        expect([...state(), box.validity.valid]).toEqual(['', null, true]);
      });

      it('does not interrupt with keepTyping, however late or tidied it is', async () => {
        const { type, write, state } = await open(api, { keepTyping: true });
        await type('-1234');
        jasmine.clock().tick(5000);
        for (const late of [null, -1, -12, 1000]) {
          await write(late);
          expect(state()).toEqual(['-1234', -1234]);
        }
      });

      it('applies with keepTyping if it answers a click, empties a value or finds nobody typing', async () => {
        const { box, type, click, set, write, state } = await open(api, { keepTyping: true });
        box.focus();
        await write(7);
        await type('1');
        expect(state()).toEqual(['71', 71]);
        await click(() => set(2));
        await type('3');
        expect(state()).toEqual(['23', 23]);
        await write(null);
        expect(state()).toEqual(['', null]);
        await type('4');
        box.blur();
        await write(9);
        expect(state()).toEqual(['9', 9]);
      });

      it('leaves form and screen agreed, whatever is written and when', async () => {
        const value = fc.constantFrom(null, 1, 11, 12, 1.5, -1);
        const step = fc.oneof(
          fc.record({ key: fc.constantFrom(...'-.1125\b') }),
          fc.record({ how: fc.constantFrom('write', 'reset', 'click'), value }),
          fc.record({ pause: fc.constantFrom(10, 500, 2500) }),
          fc.constant({ leave: true }),
        );
        const run = fc.assert(
          fc.asyncProperty(fc.array(step, { maxLength: 14 }), fc.boolean(), async (steps, keep) => {
            const field = await open(api, { keepTyping: keep });
            for (const each of steps as any[]) {
              if (each.key) await field.type(each.key);
              else if (each.pause) jasmine.clock().tick(each.pause);
              else if (each.leave) field.box.blur();
              else if (each.how === 'click') await field.click(() => field.set(each.value));
              else await field[each.how as 'write' | 'reset'](each.value);
              const [text, model] = field.state();
              const shown = /\d/.test(text) ? Number(text) : null;
              if (model !== shown) throw new Error(`The form has ${model} for "${text}".`);
            }
          }),
          { seed: 7, numRuns: 60 },
        );
        await expectAsync(run).toBeResolved();
      });
    });
  }

  for (const empty of [null, '']) {
    it(`clears flagged and unfinished text when a button writes ${JSON.stringify(empty)}`, async () => {
      const { app, box, click, set } = await open('reactive');
      for (const text of ['12 apples', '-']) {
        pasteText(box, text);
        await click(() => set(empty));
        expect([box.value, app.control.errors]).toEqual(['', null]);
      }
    });
  }

  it('restores a control without an event, and makes it dirty again', async () => {
    const { app, type } = await open('reactive');
    await type('12');
    const events = jasmine.createSpy();
    app.control.valueChanges.subscribe(events);
    app.control.reset(1, { emitEvent: false });
    expect([app.control.value, app.control.dirty, events.calls.count()]).toEqual([12, true, 0]);
  });

  it('keeps the change that waits for a blur', async () => {
    const control = new FormControl(null, { updateOn: 'blur' });
    const { box, type, reset } = await open('reactive', { control, keepTyping: true });
    await type('12');
    await reset(1);
    const values: unknown[] = [];
    control.valueChanges.subscribe((value) => values.push(value));
    box.dispatchEvent(new FocusEvent('blur'));
    expect(values).toEqual([12]);
  });

  it('keeps flagged text while the whole form is echoed for edits of another field', async () => {
    const { app, box, other } = await open('reactive');
    const group = new FormGroup({ box: app.control, other: app.other });
    group.valueChanges.subscribe((value) => {
      group.patchValue(value, { emitEvent: false });
      setTimeout(() => group.patchValue(value, { emitEvent: false }), 300);
    });
    typeKeys(box, '-');
    typeKeys(other, 'abc');
    jasmine.clock().tick(1000);
    expect([box.value, app.control.invalid, other.value]).toEqual(['-', true, 'abc']);
  });

  for (const keepTyping of [false, true]) {
    it(`takes a correction of a signal model to the value before${keepTyping ? ', with keepTyping' : ''}`, async () => {
      const { app, box, type, settle, state } = await open('signals', { keepTyping });
      await type('10');
      typeKeys(box, '0');
      for (let round = 0; round < 2; round++) {
        app.model.update((value) => Math.min(value, 10));
        await settle();
      }
      expect(state()).toEqual(['10', 10]);
    });
  }
});
