import { Component, LOCALE_ID } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import fc from 'fast-check';
import {
  dateFilter,
  FilterInput,
  maskFilter,
  numberFilter,
  provideFilterInput,
  textFilter,
  timeFilter,
  type FilterInputConfig,
  type FilterSource,
} from 'ngx-intake';
import { edit, pasteText, typeKeys } from '../fixtures/keys.fixture';

@Component({
  imports: [FilterInput, ReactiveFormsModule],
  template: `<input aria-label="Box" [filterInput]="filter" [formControl]="control" />`,
})
class App {
  filter: FilterSource = 'none';
  control = new FormControl<unknown>(null);
}

function open(filter: FilterSource, locale = 'en-US', config: FilterInputConfig = {}) {
  TestBed.resetTestingModule().configureTestingModule({
    providers: [{ provide: LOCALE_ID, useValue: locale }, provideFilterInput(config)],
  });
  const fixture = TestBed.createComponent(App);
  const { control } = Object.assign(fixture.componentInstance, { filter });
  fixture.detectChanges();
  const box: HTMLInputElement = fixture.nativeElement.querySelector('input');
  return {
    box,
    control,
    message: () => control.errors?.['filterInput'].message,
    state: () => [box.value, control.errors?.['filterInput'].reason ?? control.value],
    leave() {
      box.blur();
      // A window in the background moves the focus without telling anyone.
      box.dispatchEvent(new FocusEvent('blur'));
    },
  };
}

const grouped = numberFilter({ grouping: true });

describe('Mended text', () => {
  for (const [filter, locale, text, keys, left, meaning, tidied] of [
    ['decimal', 'en-US', '1.234,56 Euro', '\b'.repeat(5), '1.234,56', 1234.56, '1234.56'],
    [grouped, 'en-US', '1.234,56 Euro', '\b'.repeat(5), '1.234,56', 1234.56, '1,234.56'],
    [grouped, 'fr-FR', '1 234 net', '\b'.repeat(4), '1 234', 1234, '1\u202f234'],
    ['decimal', 'en-US', '1,23O', '\b4', '1,234', 1234, '1234'],
    ['decimal', 'en-US', '3.459 l', '\b\b', '3.459', 3.459, '3.459'],
    ['integer', 'en-US', '1.000,50', '\b\b\b', '1.000', 'ambiguous', '1.000'],
    ['alpha', 'en-US', 'Ada 1', '\b', 'Ada ', 'Ada', 'Ada'],
  ] as const) {
    it(`reads ${left}, which is left of ${text}, as a paste in ${locale}`, () => {
      const { box, state, leave } = open(filter, locale);
      pasteText(box, text);
      typeKeys(box, keys);
      expect(state()).toEqual([left, meaning]);
      leave();
      expect(state()).toEqual([tidied, meaning]);
    });
  }

  it('takes digits and separators while it is flagged, and still no letters', () => {
    const { box, state } = open('decimal');
    pasteText(box, '12 apples');
    box.setSelectionRange(2, 2);
    typeKeys(box, 'x.5');
    expect(state()).toEqual(['12.5 apples', 'syntax']);
  });

  it('means what a fresh paste means, however it got into the field', () => {
    const filters = [
      'decimal',
      'positiveInteger',
      'positiveDecimal2dp',
      grouped,
      numberFilter({ format: { style: 'currency', currency: 'EUR' }, fractionDigits: 2 }),
      'alpha',
      textFilter({ allow: /[A-Z\d]/, transform: (text) => text.toUpperCase() }),
    ];
    const piece = fc.constantFrom('1', '25', '000', '234', '.', ',', ' ', '-', '€', 'x', '"');
    const step = fc.oneof(
      fc.record({ paste: fc.array(piece, { minLength: 1, maxLength: 6 }) }),
      fc.record({ keys: piece }),
      fc.record({ erase: fc.nat(8) }),
    );
    const sample = fc.record({
      filter: fc.constantFrom(...filters),
      locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR'),
      typing: fc.constantFrom('reject', 'validate' as const),
      steps: fc.array(step, { maxLength: 8 }),
    });
    const property = fc.property(sample, ({ filter, locale, typing, steps }) => {
      const { box, control, leave } = open(filter, locale, { typing });
      const meaning = () => (control.valid ? control.value || null : 'invalid');
      for (const each of steps as any[]) {
        if (each.paste) pasteText(box, each.paste.join(''));
        else if (each.keys) typeKeys(box, each.keys);
        else {
          box.setSelectionRange(each.erase, each.erase);
          edit(box, 'deleteContentBackward');
        }
      }
      const [text, before, reason] = [box.value, meaning(), control.errors?.['filterInput'].reason];
      leave();
      const after = meaning();
      control.reset();
      pasteText(box, text);
      // A group that is still being typed is unfinished until the field is left.
      const isUnfinished = filter === grouped && reason === 'incomplete';
      return after === meaning() && (isUnfinished || before === after);
    });
    expect(() => fc.assert(property, { seed: 6, numRuns: 600 })).not.toThrow();
  });
});

describe('filterInputTyping="validate"', () => {
  for (const [filter, locale, keys, meaning, tidied] of [
    ['decimal', 'de-DE', '1.5', 1.5, '1,5'],
    [grouped, 'de-DE', '1.5', 1.5, '1,5'],
    ['positiveDecimal2dp', 'en-US', '1.280,50', 1280.5, '1280.50'],
    [grouped, 'en-US', '1.280,50', 1280.5, '1,280.50'],
    [grouped, 'de-DE', '1,280.50', 1280.5, '1.280,50'],
    ['integer', 'en-US', '1.5', 'fraction', '1.5'],
    ['positiveInteger', 'en-US', '-5', 'negative', '-5'],
    ['alpha', 'en-US', 'R2', 'character', 'R2'],
    [maskFilter('00-00'), 'en-US', '12345', 'length', '12-345'],
  ] as const) {
    it(`lets ${keys} land in ${locale}, and reads it as a paste`, () => {
      const { box, state, leave } = open(filter, locale, { typing: 'validate' });
      typeKeys(box, keys);
      leave();
      expect(state()).toEqual([tidied, meaning]);
    });
  }

  it('flags a key past maxlength', () => {
    const { box, state } = open('none', 'en-US', { typing: 'validate' });
    box.maxLength = 2;
    typeKeys(box, 'abc');
    expect(state()).toEqual(['abc', 'length']);
  });
});

describe('Digits after a refused mark', () => {
  const announced = async () => {
    await new Promise((resolve) => setTimeout(resolve, 150));
    return [...document.querySelectorAll('[aria-live]')].map((each) => each.textContent).join();
  };

  for (const [filter, locale, keys, message] of [
    ['decimal', 'de-DE', '1.5', '“.” was left out, so the field now reads 15.'],
    ['positiveInteger', 'en-US', '-25', '“-” was left out, so the field now reads 25.'],
    [maskFilter('00/00'), 'en-US', '1/280', '“/” was left out, so the field now reads 12/80.'],
    ['positiveDecimal2dp', 'en-US', '1.234,56', '“,” was left out, so the field now reads 1.23.'],
    ['decimal', 'de-DE', '1.,5', '“.” is not allowed here. For decimals, use “,”.'],
  ] as const) {
    it(`give the right last word for ${keys} in ${locale}`, async () => {
      typeKeys(open(filter, locale).box, keys);
      expect(await announced()).toContain(message);
    });
  }
});

describe('A message', () => {
  for (const [filter, text, expected] of [
    [dateFilter(), '1/15/27', 'Write the year with four digits: MM/DD/YYYY.'],
    [dateFilter(), '03.04.2027', /either way round. Enter the date as MM\/DD\/YYYY/],
    [timeFilter(), '09:30', /^Add AM or PM/],
    [maskFilter('00/00'), '1/280', 'Write it like this: __/__.'],
  ] as const) {
    it(`says what to do about ${text}`, () => {
      const { box, message } = open(filter);
      pasteText(box, text);
      expect(message()).toMatch(expected);
    });
  }

  it("is the app's own for a detail, or else for the whole reason", () => {
    const messages = { incomplete: 'Unfinished', 'detail.year': 'Which century?' };
    const said = (filter: FilterSource, text: string) => {
      const { box, message } = open(filter, 'en-US', { messages });
      pasteText(box, text);
      return message();
    };
    expect([said(dateFilter(), '1/15/27'), said(timeFilter(), '09:30')]).toEqual([
      'Which century?',
      'Unfinished',
    ]);
  });

  it("shows a date's order for a model that cannot be read", () => {
    const { control, message } = open(dateFilter(), 'de-DE');
    control.setValue(20270304);
    expect(message()).toBe('Write it like this: TT.MM.JJJJ.');
  });
});

describe('A number field', () => {
  it('reads a cell in quote marks, but not two lines in them', () => {
    const { box, control, state } = open('decimal');
    pasteText(box, '"1,234.50"\r\n');
    expect(state()).toEqual(['1234.50', 1234.5]);
    control.reset();
    pasteText(box, '"1\n234"');
    expect(state()).toEqual(['"1\t234"', 'syntax']);
  });

  it('reads an unfinished group as a paste on Enter, before the form is submitted', () => {
    const { box, state } = open(grouped);
    typeKeys(box, '12,50');
    expect(state()).toEqual(['12,50', 'incomplete']);
    box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
    expect(state()).toEqual(['12.50', 12.5]);
  });

  it('names the currency that it takes', () => {
    const { box, message } = open(numberFilter({ format: { style: 'currency', currency: 'eur' } }));
    pasteText(box, '$99');
    expect(message()).toBe('Enter an amount in EUR.');
  });

  it('reads a formatted model value if it has one meaning, and warns', () => {
    const warn = spyOn(console, 'warn');
    const { control, state } = open('decimal');
    const shown = (value: string) => (control.setValue(value), state());
    expect(['1,234.75', '+7,5', '7,125'].map(shown)).toEqual([
      ['1234.75', '1,234.75'],
      ['7.5', '+7,5'],
      ['7,125', 'syntax'],
    ]);
    expect(warn).toHaveBeenCalledWith(jasmine.stringContaining('"1,234.75"'));
  });
});
