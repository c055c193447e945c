const tags =
  'p|strong|em|a|li|td|tr|span|br|[biusq]|h[1-6r]|[ou]l|su[bp]|code|pre|blockquote|img|div|' +
  't(?:able|body|head|foot|h)|col(?:group)?|figure|(?:fig)?caption';

/** The rest of a value, with no entity that could stand for a blank, which cleaning would trim. */
const text = '[^"<>&]*(?:&(?:amp|quot);[^"<>&]*)*';

const attributes = [
  `href="(?:https?:|mailto:|#)${text}`,
  `src="https?:${text}`,
  `(?<=<img )src="data:image/${text}`,
  `(?:class|style|alt|title|data-(?:row|list|language))="(?!\\s)${text}`,
  '(?:rel|target|start|type|scope|(?:col|row)span|width|height|dir)="(?! )[\\w %.-]*',
].join('|');

const otherMarkup = /* @__PURE__ */ new RegExp(
  `<(?!/?(?:${tags})(?: (?:${attributes})(?<!\\s)")*>)`,
);

/**
 * Whether every `<` begins a harmless tag, spelled as an editor writes it. Most stored values are
 * so, and cleaning would find nothing in them.
 */
export function isPlainMarkup(html: string): boolean {
  return !otherMarkup.test(html);
}
