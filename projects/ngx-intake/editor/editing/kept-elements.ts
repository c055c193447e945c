import {
  decodeMarkup,
  decodeStack,
  encodeMarkup,
  encodeStack,
  hasAny,
  INLINE_MARKUP,
  LINE_MARKUP,
  lineFormatsOf,
  omit,
  withLineFormats,
  type Formats,
  type KeptElement,
  type Line,
} from 'ngx-intake/private/document';

/** Returns the kept element of a line itself, if it has one. */
export function elementOfLine(line: Line): KeptElement | undefined {
  return decodeMarkup(lineFormatsOf(line)[LINE_MARKUP]);
}

/** Returns a line with its kept element changed. A line that has none stays as it is. */
export function withLineElement<T extends Line>(
  line: T,
  change: (element: KeptElement) => KeptElement,
): T {
  const element = elementOfLine(line);
  if (!element) return line;
  const formats = { ...lineFormatsOf(line), [LINE_MARKUP]: encodeMarkup(change(element)) };
  return { ...line, ...withLineFormats(line, formats) };
}

/** Returns a line without its kept `style`. Its classes say what it is, and so they stay. */
export function withoutKeptStyle<T extends Line>(line: T): T {
  if (line.isEmbed || elementOfLine(line)?.attrs?.['style'] === undefined) return line;
  return withLineElement(line, (element) => withoutAttribute(element, 'style'));
}

/** The inline elements that only give a look. Others, such as `time` or `a`, are about the words in them. */
const lookTag = /^(span|font|b|strong|i|em|u|s|strike|su[bp]|small|big)$/;

/** Returns the formats of some text as a new line after it starts with them. */
export function withMarkupForNewLine(formats: Formats): Formats {
  const stack = decodeStack(formats[INLINE_MARKUP])
    .filter(({ tag }) => lookTag.test(tag!))
    .map((element) => withoutAttribute(element, 'id'))
    .filter(({ tag, attrs }) => tag !== 'span' || attrs);
  const others = omit(formats, INLINE_MARKUP);
  return stack.length ? { ...others, [INLINE_MARKUP]: encodeStack(stack) } : others;
}

export function withoutAttribute(element: KeptElement, name: string): KeptElement {
  const attrs = omit(element.attrs ?? {}, name) as KeptElement['attrs'];
  return { ...element, attrs: hasAny(attrs) ? attrs : undefined };
}
