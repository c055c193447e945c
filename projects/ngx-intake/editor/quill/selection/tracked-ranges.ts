import { getOrCreate } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta, Range } from 'quill';

/** A range that follows its content while the document changes. */
export interface TrackedRange {
  range: Range;
  /** The app replaced the whole document, so the place is gone. */
  isInvalid: boolean;
}

const rangesByEditor = new WeakMap<Quill, TrackedRanges>();

export function trackedRangesOf(quill: Quill): TrackedRanges {
  return getOrCreate(rangesByEditor, quill, () => new TrackedRanges());
}

/** The ranges in one editor that a paste or a drag is waiting to edit, oldest first. */
export class TrackedRanges {
  private readonly ranges = new Set<TrackedRange>();
  private applying?: TrackedRange;

  track(range: Range): TrackedRange {
    const tracked = { range, isInvalid: false };
    this.ranges.add(tracked);
    return tracked;
  }

  release(tracked: TrackedRange): void {
    this.ranges.delete(tracked);
  }

  invalidateAll(): void {
    for (const tracked of this.ranges) tracked.isInvalid = true;
  }

  /** Runs the change that `tracked` was waiting for. Ranges that were tracked later at the same position end up after it. */
  applyAt(tracked: TrackedRange, change: () => void): void {
    this.applying = tracked;
    try {
      change();
    } finally {
      this.applying = undefined;
    }
  }

  /** Moves every range through a change of the document. */
  transform(change: Delta, before: Delta, source: string): void {
    if (!this.ranges.size) return;
    const deleted = change.reduce((sum, op) => sum + (op.delete ?? 0), 0);
    let staysBefore = true;
    for (const tracked of this.ranges) {
      const { index, length } = tracked.range;
      const start = change.transformPosition(index, staysBefore);
      const end = change.transformPosition(index + length, true);
      tracked.isInvalid ||= source !== 'user' && deleted >= before.length();
      // What was typed into a selection meanwhile must not be replaced along with it.
      tracked.range = {
        index: start,
        length: insertsWithin(change, index, index + length) ? 0 : Math.max(end - start, 0),
      };
      if (tracked === this.applying) staysBefore = false;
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
