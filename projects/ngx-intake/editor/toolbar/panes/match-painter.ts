import type Quill from 'quill';
import { firstMatchWhere, type Match } from '../../editing/find-matches';
import { lineBlots } from '../../quill/blots/line-blots';
import type { LineBlot } from '../../quill/internals';
import { rangesOfMatches, toLiveRange } from '../../quill/selection/match-ranges';

/**
 * How many matches are painted on each side of the middle of the screen. A browser goes through all
 * the ranges of a highlight after each change of the page, so a key would take seconds with them all.
 */
const PAINTED_EACH_WAY = 1000;

/** Shows the matches of a search, without a change to the elements that hold the text. */
export class MatchPainter {
  private matches: readonly Match[] = [];
  private current?: Match;
  private blots: readonly LineBlot[] = [];
  /** The index of the match that was in the middle of the screen when that was last measured. */
  private middle = 0;
  private erasers: (() => void)[] = [];
  private frame = 0;
  private readonly listening = new AbortController();

  constructor(private readonly quill: Quill) {
    const options = { signal: this.listening.signal, capture: true, passive: true };
    // A scroll event does not leave its shadow root.
    for (const target of [quill.root.getRootNode(), quill.root.ownerDocument])
      target.addEventListener('scroll', this.schedule, options);
    addEventListener('resize', this.schedule, options);
  }

  show(matches: readonly Match[], current: Match | undefined): void {
    [this.matches, this.current] = [matches, current];
    this.blots = matches.length ? lineBlots(this.quill) : [];
    this.paint();
    this.schedule();
  }

  /** Scrolls the current match into view, and clear of `bar`, which sticks to an edge of the screen. */
  reveal(bar: HTMLElement): void {
    if (!this.current) return;
    const range = this.rangeOf(this.current);
    this.scrollSideways(range);
    this.quill.scrollRectIntoView(range.getBoundingClientRect());
    const { top, bottom, left, right } = range.getBoundingClientRect();
    const cover = bar.getBoundingClientRect();
    if (bottom <= cover.top || top >= cover.bottom) return;
    const style = getComputedStyle(bar);
    const edge =
      style.top === 'auto'
        ? bottom + cover.height + (parseFloat(style.bottom) || 0)
        : top - cover.height - parseFloat(style.top);
    this.quill.scrollRectIntoView({ top: edge, bottom: edge, left, right });
  }

  destroy(): void {
    this.listening.abort();
    cancelAnimationFrame(this.frame);
    this.erase();
  }

  private paint(): void {
    const { matches, current, blots } = this;
    this.erase();
    if (!current) return;
    if (!globalThis.Highlight) return this.drawFrames(this.rangeOf(current));
    const size = 2 * PAINTED_EACH_WAY;
    const from = Math.max(Math.min(this.middle - PAINTED_EACH_WAY, matches.length - size), 0);
    this.highlight('intake-match', 1, rangesOfMatches(blots, matches.slice(from, from + size)));
    this.highlight('intake-current-match', 2, rangesOfMatches(blots, [current]));
  }

  /** All the editors of a page share a highlight, so each takes only its own ranges out again. */
  private highlight(name: string, priority: number, ranges: readonly StaticRange[]): void {
    const highlight = CSS.highlights.get(name) ?? new Highlight();
    highlight.priority = priority;
    for (const range of ranges) highlight.add(range);
    CSS.highlights.set(name, highlight);
    this.erasers.push(() => {
      for (const range of ranges) highlight.delete(range);
      if (!highlight.size) CSS.highlights.delete(name);
    });
  }

  /** For a browser with no highlights. The frames are outside Quill's root, so they are no edit. */
  private drawFrames(range: Range): void {
    const layer = this.quill.addContainer('intake-match-frames');
    const origin = layer.getBoundingClientRect();
    for (const { left, top, width, height } of range.getClientRects()) {
      Object.assign(layer.appendChild(layer.ownerDocument.createElement('div')).style, {
        left: `${left - origin.left}px`,
        top: `${top - origin.top}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
    }
    this.erasers.push(() => layer.remove());
  }

  private erase(): void {
    for (const erase of this.erasers.splice(0)) erase();
  }

  private readonly schedule = (): void => {
    if (globalThis.Highlight && this.matches.length <= 2 * PAINTED_EACH_WAY) return;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const { top, bottom } = this.quill.root.getBoundingClientRect();
      const y = (Math.max(top, 0) + Math.min(bottom, innerHeight)) / 2;
      const middle = firstMatchWhere(
        this.matches,
        (match) => this.rangeOf(match).getBoundingClientRect().bottom > y,
      );
      if (globalThis.Highlight && Math.abs(middle - this.middle) < PAINTED_EACH_WAY / 10) return;
      this.middle = middle;
      this.paint();
    });
  };

  /** Quill scrolls only its root and what is around that, and a wide table scrolls inside it. */
  private scrollSideways(range: Range): void {
    const { root } = this.quill;
    for (
      let box = range.startContainer.parentElement;
      box && box !== root;
      box = box.parentElement
    ) {
      if (box.scrollWidth <= box.clientWidth) continue;
      const [match, { left, right }] = [range.getBoundingClientRect(), box.getBoundingClientRect()];
      box.scrollLeft += Math.min(match.left - left, Math.max(match.right - right, 0));
    }
  }

  private rangeOf(match: Match): Range {
    return toLiveRange(rangesOfMatches(this.blots, [match])[0]);
  }
}
