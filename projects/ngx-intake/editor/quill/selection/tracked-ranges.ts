import type Quill from 'quill';
import type { Delta, Range } from 'quill';
import { kept } from '../../document/model/get-or-create';

/** A range that follows its content while the document changes. */
export interface Anchor {
  range: Range;
  /** The app replaced the whole document, so the place is gone. */
  lost: boolean;
}

const anchorsByEditor = new WeakMap<Quill, Anchors>();

export function anchorsOf(quill: Quill): Anchors {
  return kept(anchorsByEditor, quill, () => new Anchors());
}

/** The places in one editor that something is waiting for, oldest first. */
export class Anchors {
  private readonly held = new Set<Anchor>();
  private landing?: Anchor;

  hold(range: Range): Anchor {
    const anchor = { range, lost: false };
    this.held.add(anchor);
    return anchor;
  }

  release(anchor: Anchor): void {
    this.held.delete(anchor);
  }

  loseAll(): void {
    for (const anchor of this.held) anchor.lost = true;
  }

  /** Runs the change that `anchor` waited for. Later anchors at the same place end up after it. */
  land(anchor: Anchor, change: () => void): void {
    this.landing = anchor;
    try {
      change();
    } finally {
      this.landing = undefined;
    }
  }

  follow(change: Delta, before: Delta, source: string): void {
    if (!this.held.size) return;
    const deleted = change.reduce((sum, op) => sum + (op.delete ?? 0), 0);
    let staysBefore = true;
    for (const anchor of this.held) {
      const { index, length } = anchor.range;
      const start = change.transformPosition(index, staysBefore);
      const end = change.transformPosition(index + length, true);
      anchor.lost ||= source !== 'user' && deleted >= before.length();
      // What was typed into a selection meanwhile must not be replaced along with it.
      anchor.range = {
        index: start,
        length: insertsWithin(change, index, index + length) ? 0 : Math.max(end - start, 0),
      };
      if (anchor === this.landing) staysBefore = false;
    }
  }
}

function insertsWithin({ ops }: Delta, start: number, end: number): boolean {
  let at = 0;
  return ops.some((op) => {
    at += op.delete ?? (typeof op.retain === 'number' ? op.retain : 0);
    return !!op.insert && at >= start && at < end;
  });
}
