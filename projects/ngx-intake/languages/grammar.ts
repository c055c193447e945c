import type { FilterProblem } from 'ngx-intake';
import type { LostContent } from 'ngx-intake/editor';

/** A phrase for each of the language's plural categories. `#` stands for the number. */
export type PluralForms = Readonly<
  Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }
>;

/** The words for each kind of lost content. */
export type LostNames = Readonly<
  Partial<Record<Exclude<LostContent['kind'], 'text'>, PluralForms>>
> & {
  readonly other: PluralForms;
  text(words: string | undefined): string;
};

/** Numbers, plurals and lists, as a locale writes them. */
export interface Grammar {
  number(value: number): string;
  bytes(value: number): string;
  count(value: number, forms: PluralForms): string;
  /** `sentence`, with a list of the lost content in place of its `#`. */
  lost(parts: readonly LostContent[], sentence: string, names: LostNames): string;
}

export function grammarOf(locale: string): Grammar {
  const numbers = new Intl.NumberFormat(locale);
  const plurals = new Intl.PluralRules(locale);
  const count: Grammar['count'] = (value, forms) =>
    (forms[plurals.select(value)] ?? forms.other).replace('#', numbers.format(value));
  return {
    count,
    number: (value) => numbers.format(value),
    bytes: (value) =>
      (value / (value < 1e6 ? 1e3 : 1e6)).toLocaleString(locale, {
        style: 'unit',
        unit: value < 1e6 ? 'kilobyte' : 'megabyte',
      }),
    lost(parts, sentence, names) {
      const named = [...new Set(parts.map(({ kind }) => kind))].map((kind) => {
        const same = parts.filter((part) => part.kind === kind);
        return kind === 'text'
          ? names.text(same[0].words)
          : count(same.length, names[kind] ?? names.other);
      });
      // A function, because a `$` in the person's text must stay one.
      return sentence.replace('#', () => new Intl.ListFormat(locale).format(named));
    },
  };
}

/** Whether a character can be shown in a message. */
export function isVisible(character = ''): boolean {
  return /[^\s\p{C}]/u.test(character);
}

/** Returns a function that adds an example to a message, where the problem has one. */
export function followedBy(
  example: (problem: FilterProblem) => string,
  space = ' ',
): (message: string) => (problem: FilterProblem) => string {
  return (message) => (problem) =>
    problem.expected ? message + space + example(problem) : message;
}
