import { getOrCreate } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Range } from 'quill';
import { createState } from '../../editing/editor-state';
import { cellRectangle, cellsIn } from '../../editing/table-area';
import { lineBlots, readDocument } from '../blots/line-blots';
import { nativeRange } from './dom-range';
import { crossesCells, toQuillRange } from './ranges';
import { tableRangesOf } from './table-ranges';

/** These are not in a component's style sheet, because a plain `quill-editor` needs them too. */
const styles = `
  .intake-selected-cells { position: absolute; inset: 0; overflow: clip; pointer-events: none; }
  .intake-selected-cells div {
    position: absolute;
    background: color-mix(in srgb, var(--intake-highlight, Highlight) 25%, transparent);
    outline: 2px solid var(--intake-highlight, Highlight);
    outline-offset: -1px;
  }
  @media (forced-colors: active) { .intake-selected-cells div { background: none; } }
  .intake-has-rectangle .ql-editor ::selection { background: transparent; color: inherit; }
`;
const sheets = new WeakMap<Document, CSSStyleSheet>();

/**
 * Shows what a selection across table cells really takes: a rectangle in place of the browser's
 * highlight, or the whole rows of a table that it leaves. It is drawn outside Quill's root, because
 * Quill takes any change inside for an edit. Returns a function that stops it.
 */
export function highlightCells(quill: Quill): () => void {
  const { root, container } = quill;
  const page = root.ownerDocument;
  const listening = new AbortController();
  const resizes = globalThis.ResizeObserver && new ResizeObserver(() => schedule());
  let layer: HTMLElement | undefined;
  let frame = 0;

  const update = (): void => {
    frame = 0;
    const native = nativeRange(quill);
    const range =
      native && !native.collapsed && crossesCells(quill) ? toQuillRange(quill, native) : null;
    const { groups, isRectangle } = range
      ? selectedElements(quill, range)
      : { groups: [], isRectangle: false };
    container.classList.toggle('intake-has-rectangle', isRectangle);
    if (!groups.length) return clear();
    if (!layer) {
      adoptStyles(root);
      layer = quill.addContainer('intake-selected-cells');
      resizes?.observe(root);
    }
    const origin = layer.getBoundingClientRect();
    layer.replaceChildren(...groups.map((elements) => frameAround(elements, origin)));
  };
  const clear = (): void => {
    layer?.remove();
    layer = undefined;
    resizes?.disconnect();
  };
  const schedule = (): void => {
    if (layer || crossesCells(quill)) frame ||= requestAnimationFrame(update);
  };
  // Reading the selection after a change would force a layout, so that is done only if cells are shown.
  const follow = (): void => layer && schedule();

  const { signal } = listening;
  page.addEventListener('selectionchange', schedule, { signal });
  root.addEventListener('scroll', follow, { signal, capture: true });
  quill.on('text-change', follow);
  return () => {
    listening.abort();
    quill.off('text-change', follow);
    cancelAnimationFrame(frame);
    clear();
  };
}

/** The selected cells, in one group for each frame to draw. */
function selectedElements(
  quill: Quill,
  range: Range,
): { groups: Element[][]; isRectangle: boolean } {
  const lines = readDocument(quill);
  const blots = lineBlots(quill);
  /** The outermost element of a kind around a line, among those that `outer` holds. */
  const around = (line: number, selector: string, outer: Element): Element | undefined => {
    let found: Element | undefined;
    for (let each = blots[line].domNode as Element; each !== outer; each = each.parentElement!)
      if (each.matches(selector)) found = each;
    return found;
  };
  const sharedElement = (a: number, b: number): Element => {
    let element = blots[a].domNode as Element;
    while (!element.contains(blots[b].domNode)) element = element.parentElement!;
    return element;
  };

  const state = createState(lines, range);
  const shared = sharedElement(state.from.line, state.to.line);
  const cells = cellRectangle(state);
  if (cells) {
    const chosen = new Set(cellsIn(cells.table, cells.area));
    const table = shared.closest('table')!;
    let line = cells.start + cells.table.caption.length;
    const group = cells.table.cells.flatMap((cell) => {
      const element = chosen.has(cell) ? around(line, 'td, th', table) : undefined;
      line += cell.lines.length;
      return element ?? [];
    });
    return { groups: [group], isRectangle: true };
  }
  const [widened] = tableRangesOf(quill, range) ?? [];
  const { from, to } = createState(lines, widened ?? range);
  const rows = new Map<Element | null, Set<Element>>();
  for (let line = from.line; widened && line <= to.line; line++) {
    const row = around(line, 'tr', shared);
    if (row) getOrCreate(rows, row.closest('table'), () => new Set()).add(row);
  }
  return { groups: [...rows.values()].map((group) => [...group]), isRectangle: false };
}

function frameAround(elements: readonly Element[], origin: DOMRect): HTMLElement {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const rect of elements.map((element) => element.getBoundingClientRect())) {
    [left, top] = [Math.min(left, rect.left), Math.min(top, rect.top)];
    [right, bottom] = [Math.max(right, rect.right), Math.max(bottom, rect.bottom)];
  }
  const frame = elements[0].ownerDocument.createElement('div');
  Object.assign(frame.style, {
    left: `${left - origin.left}px`,
    top: `${top - origin.top}px`,
    width: `${right - left}px`,
    height: `${bottom - top}px`,
  });
  return frame;
}

function adoptStyles(element: Element): void {
  const sheet = getOrCreate(sheets, element.ownerDocument, () => {
    const created = new CSSStyleSheet();
    created.replaceSync(styles);
    return created;
  });
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
