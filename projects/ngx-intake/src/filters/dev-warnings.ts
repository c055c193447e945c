const warned = new Set<string>();

/** Tells the developer, once. Call it in development mode only, so that its words are not shipped. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`filterInput: ${message}`);
  warned.add(message);
}

/** Warns of a RegExp that cannot mean what its author hopes. */
export function warnAboutPattern(pattern: RegExp): void {
  const { source, flags } = pattern;
  if (/\\([pP]|u)\{/.test(source) && !/[uv]/.test(flags))
    warnOnce(
      `${pattern} needs the u flag. Without it, \\p{…} and \\u{…} stand for those very letters.`,
    );
  // With each class and escape as one letter, what is left is the pattern's shape.
  const shape = source.replace(/\[(?:\\.|[^\]])*\]|\\[pPu]\{[^}]*\}|\\u\w{4}|\\x\w\w|\\./g, 'x');
  const isSequence = /[^|]{2}/u.test(shape.replace(/\(\?:|[$^()*+?]/g, ''));
  if (/\{\d/.test(shape) || (isSequence && /^\^|\$$/.test(shape)))
    warnOnce(
      `${pattern} looks like a pattern for the whole value, but is matched against each character. ` +
        `Use textFilter({ allow: /one character/, complete: ${pattern} }).`,
    );
}

export function warnAboutMissingLocale(locale: string): void {
  warnOnce(
    `this browser has no data for the locale "${locale}", so English stands in for it. ` +
      'Register the locale with registerLocaleData from @angular/common.',
  );
}
