import type Quill from 'quill';
import { lengthOf } from '../document/lines';
import type { BuiltLine } from './build-lines';
import { keepingView } from './keep-view';

/** The style sheet gives a line with this attribute `content-visibility: auto`. */
const WAITING = 'data-intake-waiting';

/** About the characters of a large screen. A line counts as no fewer than `LINE`. */
const SCREEN = 8000;
const LINE = 80;

/** Each turn has the browser pass over all lines, so their number is bounded. */
const MAX_TURNS = 16;
const PAUSE_MS = 50;
/** A turn would hold up the next key of someone who is typing. */
const TYPING_MS = 400;

const runs = new WeakMap<Quill, () => Element[][]>();

/**
 * Spreads the layout of many new lines over the next frames, since it takes half as long as all
 * the rest. They are in the page meanwhile, and the browser lays out at once any that it has to
 * show. Call it before the lines are inserted, and what it returns afterwards.
 */
export function holdLayout(
  quill: Quill,
  built: readonly BuiltLine[],
  mayWait: () => boolean,
): (() => void) | undefined {
  const turns = turnsOf(built);
  if (turns.length < 2 || !mayWait()) return undefined;
  for (const turn of turns) for (const line of turn) line.setAttribute(WAITING, '');
  return () => layOut(quill, turns);
}

/** Gives up the turns that are left, and returns them. */
export function stopLayout(quill: Quill): Element[][] {
  return runs.get(quill)?.() ?? [];
}

/**
 * The lines at either end do not wait: that is where the reader and the caret are. A browser lays
 * out half a screen above the view by itself, which would push the caret down.
 */
function turnsOf(built: readonly BuiltLine[]): Element[][] {
  const sizes = built.map(({ line }) => Math.max(lengthOf(line.ops), LINE));
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const share = Math.max(total / MAX_TURNS, 2 * SCREEN);
  const turns: Element[][] = [];
  let at = 0;
  built.forEach(({ blot, line }, index) => {
    const element = blot.domNode as Element;
    const isBetween = at >= SCREEN && at + sizes[index] <= total - 1.5 * SCREEN;
    // A cell cannot wait, and a picture may float beside the next lines.
    const isText =
      element.localName !== 'td' && line.ops.every(({ insert }) => typeof insert === 'string');
    if (isBetween && isText) (turns[Math.floor((at - SCREEN) / share)] ??= []).push(element);
    at += sizes[index];
  });
  return turns.filter(Boolean);
}

function layOut(quill: Quill, turns: Element[][]): void {
  const { root, scroll } = quill;
  let quietAt = 0;
  const release = (lines: readonly Element[]): void => {
    const edits = scroll.observer.takeRecords();
    keepingView(root, lines, () => lines.forEach((line) => line.removeAttribute(WAITING)));
    // To Quill, each of these would be a change of the document.
    scroll.observer.takeRecords();
    if (edits.length) scroll.update(edits);
  };
  const stop = (): Element[][] => {
    runs.delete(quill);
    root.removeEventListener('keydown', onKey, true);
    return turns.splice(0);
  };
  const finish = (): void => {
    stop();
    // A line that was split meanwhile has handed the attribute on.
    release([...root.querySelectorAll(`[${WAITING}]`)]);
  };
  // Chromium and Firefox move the caret only through what they have laid out.
  const onKey = ({ key }: KeyboardEvent): void => {
    quietAt = performance.now() + TYPING_MS;
    if (/^(Arrow|Page|Home|End)/.test(key)) finish();
  };
  const takeTurn = (): void => {
    if (!turns.length) return;
    if (performance.now() < quietAt) return awaitTurn();
    if (turns.length === 1 || !root.isConnected) return finish();
    release(turns.shift()!);
    awaitTurn();
  };
  const awaitTurn = (): void => void requestAnimationFrame(() => setTimeout(takeTurn, PAUSE_MS));
  turns.push(...stopLayout(quill));
  runs.set(quill, stop);
  root.addEventListener('keydown', onKey, true);
  awaitTurn();
}
