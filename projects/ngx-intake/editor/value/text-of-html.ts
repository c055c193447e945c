/** What shows no text: a comment, a formula, and the elements whose content is not for reading. */
const unread =
  /<!--[^]*?(-->|$)|<!doctype[^>]*>|(?<=<span (class="ql-formula"|data-formula=)[^<>]*>)[^<]+|<(script|style|title)\b[^]*?(<\/\3\s*>|$)/gi;
const tagOrText = /<(\/?)([a-z][\w:-]*)(?:="[^"]*"|[^<>])*>|<?[^<]*/gi;
const endsLine =
  /^(address|article|aside|blockquote|br|(fig)?caption|d[dlt]|div|figure|footer|h[1-6r]|header|iframe|li|[ou]l|p|pre|section|table|t[dhr])$/i;

/**
 * Returns the text that HTML shows, for counting: an entity is one character, and white space that
 * only indents the source is left out. It needs no DOM, so it also runs on a server.
 */
export function textOfHtml(html: string): string {
  let text = '';
  let [isAtLineStart, hasGap] = [true, false];
  /** The name of the open element that keeps its white space. */
  let literal = '';
  const add = (content: string): void => {
    text += (hasGap && !isAtLineStart ? ' ' : '') + content;
    isAtLineStart = hasGap = false;
  };
  for (const [token, slash, name] of html.replace(unread, '').matchAll(tagOrText)) {
    if (name) {
      if (slash && name === literal) literal = '';
      else if (!slash && /^<pre\b|white-space: ?pre/i.test(token)) literal ||= name;
      if (/^<img|ql-formula|data-formula/i.test(token)) add('');
      if (endsLine.test(name)) [text, isAtLineStart] = [`${text}\n`, true];
      continue;
    }
    // ngx-quill writes a tab as it is, and never has a space or a line end beside it.
    const isExact = literal || (!/[ \n]/.test(token) && /\S/.test(token));
    const words = token.replace(/&#?\w+;/g, '&').replaceAll('\r', '');
    (isExact ? [words] : words.split(/[ \t\n\f]+/)).forEach((word, index) => {
      hasGap ||= index > 0;
      if (word) add(word);
    });
  }
  return text;
}
