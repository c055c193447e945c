/**
 * The markup that an editor keeps beside its own formats. Each list holds names, and a `*` at the
 * end of a name stands for any ending. Nothing unsafe is kept, whatever the lists say.
 */
export interface MarkupRules {
  /**
   * Tag names, and `#comment` for comments. A `span`, a `div` and the elements of the editor's own
   * formats need no entry to carry what the other lists name.
   */
  readonly elements?: readonly string[];
  readonly classes?: readonly string[];
  /** Names of attributes. `class` and `style` have the two lists beside this one. */
  readonly attributes?: readonly string[];
  /** Names of CSS properties. */
  readonly styles?: readonly string[];
}

/** The rules that keep all that is safe. */
export const allMarkup: MarkupRules = {
  elements: ['*'],
  classes: ['*'],
  attributes: ['*'],
  styles: ['*'],
};

/** Whether a list of the rules has a name. Case matters only for classes. */
export function matchesRule(rules: MarkupRules, list: keyof MarkupRules, name: string): boolean {
  const fold = (text: string): string => (list === 'classes' ? text : text.toLowerCase());
  return !!rules[list]?.some((rule) =>
    rule.endsWith('*') ? fold(name).startsWith(fold(rule.slice(0, -1))) : fold(rule) === fold(name),
  );
}
