const warned = new Set<string>();

/**
 * Logs a warning once. Call it only behind `ngDevMode`, so that production builds drop the message.
 */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`filterInput: ${message}`);
  warned.add(message);
}

/**
 * Warns about an `allow` pattern that lacks the `u` flag, or that seems meant for the whole value.
 */
export function warnAboutPattern(pattern: RegExp): void {
  const { source, flags } = pattern;
  if (/\\([pP]|u)\{/.test(source) && !/[uv]/.test(flags))
    warnOnce(
      `${pattern} needs the u flag. Without it, \\p{…} and \\u{…} stand for those very letters.`,
    );
  // Each character class and escape becomes one letter, so that only the pattern's structure is
  // left.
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
