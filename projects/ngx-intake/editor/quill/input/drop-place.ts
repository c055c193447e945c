import type Quill from 'quill';
import { endOf, indexOfPosition, startOf } from '../../editing/editor-state';
import { readDocument } from '../blots/line-blots';
import { indexAtPointer } from '../selection/ranges';
import { gapAtPointer } from './gap-cursor';

/** Where a drop goes: to `index`, or with `gap` into a new paragraph beside the block there. */
export interface DropPlace {
  readonly index: number;
  readonly gap?: 'before' | 'after';
}

/** Beside a table there may be no line, and the browser would name a position in the nearest cell. */
export function dropPlaceAt(quill: Quill, event: DragEvent): DropPlace {
  const gap = gapAtPointer(quill, event);
  if (!gap) return { index: indexAtPointer(quill, event) };
  const lines = readDocument(quill);
  if (lines[gap.index]) return { index: indexOfPosition(lines, startOf(gap.index)), gap: 'before' };
  const index = indexOfPosition(lines, endOf(lines, gap.index - 1));
  return { index: Math.min(index, quill.getLength() - 1), gap: 'after' };
}
