import { styleOf } from 'ngx-intake/private/document';
import type { Source } from './tidier';
import { conditionalParts } from './word-conditions';
import { tidyWordLists } from './word-lists';

/** Turns Word's ways of writing lists, tabs and titles into HTML's. */
export function tidyWord(body: HTMLElement, { html }: Source): void {
  for (const node of conditionalParts(
    body,
    /^\[if !support(Annotations|LineBreakNewLine)\]/,
  ).flat())
    node.remove();
  // Comments stand in the margin. An empty row or cell with no size only helps old browsers to align a table.
  for (const part of body.querySelectorAll('[style*="mso-element:comment-list" i], a.msocomanchor'))
    part.remove();
  for (const part of body.querySelectorAll('tr[height="0"], td[width="0"][height]'))
    if (!part.textContent.trim() && !part.querySelector('img, p')) part.remove();
  tidyWordLists(body, html);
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
}
