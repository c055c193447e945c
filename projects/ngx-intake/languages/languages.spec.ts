import { Component, LOCALE_ID, signal, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { FilterInput, filterValidator, provideFilterInput } from 'ngx-intake';
import { provideEditor } from 'ngx-intake/editor';
import * as all from 'ngx-intake/languages';
import {
  ar,
  de,
  en,
  fr,
  ja,
  pl,
  provideIntakeLanguage,
  type IntakeLanguage,
} from 'ngx-intake/languages';
import { englishMessages } from '../editor/reporting/messages';
import { openEditor } from '../editor/fixtures/editor.fixture';
import { builtInTools } from '../editor/toolbar/buttons/built-in-tools';
import { englishLabels } from '../editor/toolbar/panels/control-labels';
import { english } from '../src/filters/messages';
import { grammarOf } from './grammar';

const languages = Object.values(all).filter(
  (each): each is IntakeLanguage => 'words' in each && each !== en,
);
const wordsOf = (language: IntakeLanguage): any => language.words(grammarOf(language.locale));

describe('the languages', () => {
  it('are ten', () =>
    expect(languages.map(({ locale }) => locale).join(' ')).toBe('ar de es fr it ja nl pl pt zh'));

  for (const language of languages) {
    it(`${language.locale} has every key, and names what each message is about`, () => {
      const words = wordsOf(language);
      const parts = {
        field: { ...english, other: '' },
        editor: englishMessages,
        tools: builtInTools(),
        controls: englishLabels,
      };
      for (const [part, model] of Object.entries(parts))
        expect(Object.keys(words[part]).sort()).toEqual(Object.keys(model).sort());
      const { field, editor } = words;
      const seven = grammarOf(language.locale).number(7);
      const texts = [
        ...['fraction', 'length', 'limit'].map((key) => field[key]({ max: 7 })),
        field.character({ character: seven }),
        field.skipped({ character: seven, text: '' }),
        field.skipped({ character: '', text: seven }),
        ...['ambiguous', 'currency', 'date', 'time', 'incomplete']
          .concat(['decimal', 'format', 'year', 'calendar', 'period'].map((key) => `detail.${key}`))
          .map((key) => field[key]({ about: 'date', expected: seven })),
        editor.matchCount(7, 8),
        editor.matchCount(1, 7),
        ...[
          'uploading',
          'uploadFailed',
          'fileRefused',
          'imageUnreadable',
          'helpHint',
          'videoInvalid',
        ].map((key) => editor[key](seven)),
        ...['imagesLost', 'counter', 'charactersLeft', 'nestedTooDeep', 'matchesReplaced'].map(
          (key) => editor[key](7),
        ),
        ...['imageTooLarge', 'textTooLarge', 'rtfTooLarge'].map((key) => editor[key](7e6)),
        editor.contentNamed([{ kind: 'text', words: seven }]),
        editor.contentNamed(Array(7).fill({ kind: 'formula' })),
      ];
      expect(texts.filter((text) => !text.includes(seven) || text.includes('#'))).toEqual([]);
    });
  }

  it('count as their grammar does', () => {
    expect([1, 2, 5, 22, 112].map(wordsOf(pl).editor.imagesLost)).toEqual(
      ['1 obraz', '2 obrazy', '5 obrazów', '22 obrazy', '112 obrazów'].map(
        (text) => `Pominięto ${text}.`,
      ),
    );
    expect(wordsOf(ar).editor.imagesLost(2)).toContain('صورتان');
    expect(wordsOf(fr).editor.imageTooLarge(2.5e6)).toMatch(/2,5\sMo/);
    expect(
      wordsOf(de).editor.contentNamed([
        { kind: 'text', words: '$& 5' },
        { kind: 'formula' },
        { kind: 'formula' },
      ]),
    ).toContain('der Text „$& 5“ und 2 Formeln.');
  });
});

describe('provideIntakeLanguage', () => {
  @Component({
    imports: [FilterInput, FormField, ReactiveFormsModule],
    template: `
      <input filterInput="positiveInteger" [formControl]="control" />
      <input filterInput="positiveInteger" [formField]="field" />
      <p>{{ control.errors?.['filterInput']?.message }}</p>
      <p>{{ $any(field().errors()[0])?.context.message }}</p>
    `,
  })
  class Host {
    control = new FormControl(-1);
    field = form(signal(-1));
  }

  async function openFields(...providers: Provider[]) {
    TestBed.configureTestingModule({ providers });
    const fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
    return async () => {
      await fixture.whenStable();
      return [...fixture.nativeElement.querySelectorAll('p')].map(({ textContent }) => textContent);
    };
  }

  it("rewords a field's standing error in both kinds of form", async () => {
    const language = signal<IntakeLanguage>(de);
    const messages = await openFields(provideIntakeLanguage(language));
    expect(await messages()).toEqual(
      Array(2).fill('Geben Sie eine Zahl ein, die nicht negativ ist.'),
    );
    language.set(en);
    expect(await messages()).toEqual(Array(2).fill('Enter a number that is not negative.'));
  });

  it("gives way to the app's own words", async () => {
    const messages = await openFields(
      provideFilterInput({ messages: { negative: 'Nein.' } }),
      provideIntakeLanguage(de),
    );
    expect(await messages()).toEqual(['Nein.', 'Nein.']);
  });

  for (const [locale, number] of [
    ['en-US', /10\.000/],
    ['de_CH.UTF-8', /10['’]000/],
  ] as const) {
    it(`writes numbers for an app in ${locale}`, () => {
      TestBed.configureTestingModule({
        providers: [provideIntakeLanguage(de), { provide: LOCALE_ID, useValue: locale }],
      });
      const filter = {
        format: String,
        parse: () => ({ value: '', problem: { reason: 'length', max: 10_000 } }),
      };
      const validator = TestBed.runInInjectionContext(() => filterValidator(filter));
      expect(validator(new FormControl('a'))!['filterInput'].message).toMatch(number);
    });
  }

  it('says what it takes', () => {
    TestBed.configureTestingModule({ providers: [provideIntakeLanguage('de' as never)] });
    const validator = TestBed.runInInjectionContext(() => filterValidator('positiveInteger'));
    expect(() => validator(new FormControl(-1))).toThrowError(/such as de/);
  });

  it('switches all the words of an open editor', async () => {
    const language = signal<IntakeLanguage>(en);
    const providers = [
      provideEditor({ toolLabels: { bold: 'ボールド' } }),
      provideIntakeLanguage(language),
    ];
    const { element, fixture, paste, click, select } = await openEditor(
      '<table><tr><td>1</table>',
      { providers },
    );
    language.set(ja);
    select(0);
    await paste({ text: '2', html: '2<img src="cid:1">' });
    click('表');
    await fixture.whenStable();
    const labels = [...element.querySelectorAll('[aria-label]:not(.ql-editor)')].map(
      ({ ariaLabel }) => ariaLabel,
    );
    expect(labels).toContain('ボールド');
    expect(element.textContent).toMatch(/(?=.*画像1枚)(?=.*行を削除)/s);
    expect(element.textContent.replace('Alt+0', '') + labels.join()).not.toMatch(/[a-z]/i);
  });
});
