import { styleOf } from '../document/inline-style';

/** Turns Word's ways of writing lists, tabs and titles into HTML's. */
export function tidyWord(body: HTMLElement, html: string): void {
  const kinds = listKinds(html);
  for (const element of body.querySelectorAll('p')) makeListItem(element, kinds);
  for (const gap of body.querySelectorAll('[style*="mso-tab-count" i]')) {
    gap.textContent = '\t'.repeat(
      Math.min(parseInt(styleOf(gap).get('mso-tab-count') ?? '') || 1, 20),
    );
    gap.setAttribute('style', 'white-space:pre');
  }
  // Floating pictures are placed by a table of empty cells.
  for (const table of body.querySelectorAll('[style*="vglayout" i] table'))
    table.setAttribute('role', 'presentation');
  for (const title of body.querySelectorAll('p.MsoTitle')) {
    title.setAttribute('role', 'heading');
    title.setAttribute('aria-level', '1');
  }
  // Word writes a list's levels as real lists only at times, and then marks them twice.
  for (const marker of body.querySelectorAll('li [style*="mso-list" i]'))
    if (isMarker(marker)) marker.remove();
}

/** A list item is a paragraph that names its list and level, and begins with its marker as text. */
function makeListItem(paragraph: Element, kinds: Map<string, string>): void {
  const marker = [...paragraph.querySelectorAll('[style*="mso-list" i]')].find(isMarker);
  const [, list, level = '1'] =
    /(l\d+)\s+level(\d+)/.exec(styleOf(paragraph).get('mso-list') ?? '') ?? [];
  // Where the marker is not set apart, it stays in the text and is the only one.
  if (!marker || paragraph.closest('li')) return;
  const isNumbered = /^\(?[\p{L}\d]+([.)]|(\.\d+)+)|^\d/u.test(marker.textContent.trim());
  const item = paragraph.ownerDocument.createElement('li');
  item.setAttribute(
    'data-list',
    kinds.get(`${list}:level${level}`) ?? (isNumbered ? 'ordered' : 'bullet'),
  );
  item.setAttribute('aria-level', level);
  item.setAttribute('style', paragraph.getAttribute('style') ?? '');
  marker.remove();
  while (paragraph.firstChild) item.append(paragraph.firstChild);
  paragraph.replaceWith(item);
}

function isMarker(element: Element): boolean {
  return styleOf(element).get('mso-list') === 'ignore';
}

/** The kind of each list level, from the `@list` rules, by keys such as `l0:level2`. */
function listKinds(html: string): Map<string, string> {
  const rules = [...html.matchAll(/@list\s+(l\d+:level\d+)\s*\{([^{}]*)\}/g)];
  return new Map(
    rules.map(([, key, rule]) => [
      key,
      /number-format:\s*(bullet|image)/.test(rule) ? 'bullet' : 'ordered',
    ]),
  );
}
