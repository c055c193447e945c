import { LEGAL, numberOf, styleOf } from 'ngx-intake/private/document';
import { elementBeside, moveContent } from './tidier';
import { conditionalParts } from './word-conditions';

/** An ordered item's number, and how it is written. */
interface Numeral {
  readonly type: string;
  readonly number: number;
}

const typesByFormat: Record<string, string> = {
  'alpha-lower': 'a',
  'alpha-upper': 'A',
  'roman-lower': 'i',
  'roman-upper': 'I',
};

const lineSelector = 'p, li, h1, h2, h3, h4, h5, h6';

/**
 * Converts Word's list paragraphs to `li` elements. Word writes an item as a paragraph whose style
 * names its list and level, and whose text starts with the marker. The number is taken from that
 * marker, since it is what the reader saw. The marker stays as text on a heading, or if no HTML
 * list can show it, as with `Article 2`.
 */
export function tidyWordLists(body: HTMLElement, html: string): void {
  const formats = numberFormats(html);
  const markers = markersByLine(body);
  const lastByLevel = new Map<string, Numeral>();
  /** The numbers of the items that the next item would be nested in. */
  let open: (number | undefined)[] = [];
  let last: Element | undefined;

  for (const line of body.querySelectorAll(lineSelector)) {
    const [, list, named] = /(l\d+)\s+level(\d)/.exec(styleOf(line).get('mso-list') ?? '') ?? [];
    const marker = markers.get(line);
    if (line.localName === 'li' && named) line.setAttribute('aria-level', named);
    if (!marker) continue;
    const [level, key] = [Number(named ?? 1), `${list}:level${named}`];
    const text = marker
      .map((node) => node.textContent)
      .join('')
      .replace(/\s+/g, ' ')
      .trim();
    const isBullet = isBulletMarker(text, marker, formats.get(key));
    if (!last || line.previousElementSibling !== last) open = [];
    open.length = level - 1;
    const numeral = isBullet
      ? undefined
      : (legalNumeral(text, open) ?? numeralIn(text, formats.get(key), lastByLevel.get(key)));
    for (const node of marker) node.remove();
    // Word sometimes writes a real `li` and a marker too. Removing the marker is then enough.
    if (line.localName === 'li' || line.parentElement!.localName === 'li') continue;
    if (line.localName !== 'p' || !(isBullet || numeral)) {
      line.prepend(isBullet ? '• ' : `${text} `);
      continue;
    }
    if (numeral) lastByLevel.set(key, numeral);
    open.push(numeral && /1/.test(numeral.type) ? numeral.number : undefined);
    last = elementBeside(line, 'li', {
      'data-list': numeral ? 'ordered' : 'bullet',
      'aria-level': `${level}`,
      style: line.getAttribute('style') ?? '',
      ...(line.hasAttribute('dir') && { dir: line.getAttribute('dir')! }),
      ...(numeral && {
        value: `${numeral.number}`,
        ...(numeral.type === LEGAL ? { class: 'intake-legal' } : { type: numeral.type }),
      }),
    });
    line.replaceWith(moveContent(line, last));
  }
}

/**
 * Returns the nodes of each line's list marker. Word identifies them by a conditional comment, by
 * `mso-list: Ignore`, or by both.
 */
function markersByLine(body: HTMLElement): Map<Element | null, ChildNode[]> {
  const styled = [...body.querySelectorAll('[style*="mso-list" i]')].filter(
    (each) => styleOf(each).get('mso-list') === 'ignore',
  );
  const parts = [
    ...styled.map((each) => [each]),
    ...conditionalParts(body, /^\[if !supportLists\]/),
  ];
  return new Map(
    parts
      .filter(({ length }) => length)
      .map((part) => [part[0].parentElement!.closest(lineSelector), part]),
  );
}

function isBulletMarker(text: string, marker: ChildNode[], format: string | undefined): boolean {
  if (!text)
    return marker.some(
      (node) => node instanceof Element && (node.matches('img') || !!node.querySelector('img')),
    );
  if (/\d/.test(text)) return false;
  if (!/\p{L}/u.test(text)) return !/\p{N}/u.test(text);
  // A bullet in a symbol font is also a letter, but has no full stop or bracket after it.
  return text.length === 1 && (!format || /bullet|image/.test(format));
}

/** Parses a legal number such as `1.2.3`, which is accepted only inside items numbered 1 and 2. */
function legalNumeral(text: string, open: readonly (number | undefined)[]): Numeral | undefined {
  const [, outer, own] = /^([\d.]+)\.(\d{1,8})\.?$/.exec(text) ?? [];
  return own && outer === open.join('.') ? { type: LEGAL, number: Number(own) } : undefined;
}

function numeralIn(text: string, format = '', before?: Numeral): Numeral | undefined {
  const numeral = /^[([]?(\d{1,8}|[a-z]{1,15})\s?[.):\]–-]{0,2}$/i.exec(text)?.[1] ?? '';
  const readings = ['1', 'i', 'I', 'a', 'A'].flatMap((type) => {
    const number = numeral ? numberOf(numeral, type) : undefined;
    // After z, Word continues with aa and bb. Any other run of letters is a word.
    return number === undefined || (/a/i.test(type) && !/^(.)\1*$/.test(numeral))
      ? []
      : { type, number };
  });
  // `i` and `c` are both letters and Roman numerals, so the list's format or the previous item
  // decides.
  return (
    readings.find(({ type }) => type === typesByFormat[format]) ??
    readings.find(({ type, number }) => type === before?.type && number === before.number + 1) ??
    (/^[a-hj-z]$/i.test(numeral) ? readings.at(-1) : readings[0])
  );
}

/**
 * Returns the number format of each list level from the `@list` rules, by keys such as `l0:level2`.
 */
function numberFormats(html: string): Map<string, string> {
  const rules = [...html.matchAll(/@list\s+(l\d+:level\d+)\s*\{([^{}]*)\}/g)];
  return new Map(
    rules.map(([, key, rule]) => [key, /number-format:\s*([\w-]+)/.exec(rule)?.[1] ?? 'arabic']),
  );
}
