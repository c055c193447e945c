import { styleOf } from 'ngx-intake/private/document';
import type { Source } from './tidier';
import { conditionalParts } from './word-conditions';
import { tidyWordLists } from './word-lists';

/** Rewrites Word's lists, tabs and titles as ordinary HTML. */
export function tidyWord(body: HTMLElement, { html }: Source): void {
  for (const node of conditionalParts(
    body,
    /^\[if !support(Annotations|LineBreakNewLine)\]/,
  ).flat())
    node.remove();
  // Word's comments belong in the margin, not in the text. Empty rows and cells of size zero only
  // help old browsers to align a table.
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
  // Word positions floating pictures with a layout table, which `tidyWebPage` unwraps given this
  // role.
  for (const table of body.querySelectorAll('[style*="vglayout" i] table'))
    table.setAttribute('role', 'presentation');
  for (const title of body.querySelectorAll('p.MsoTitle')) {
    title.setAttribute('role', 'heading');
    title.setAttribute('aria-level', '1');
  }
}
