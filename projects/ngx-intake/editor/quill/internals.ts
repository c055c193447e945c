import type Quill from 'quill';
import type { Delta } from 'quill';

/** Whether an input method has text open, which a change of the document would tear apart. */
export function isComposing(quill: Quill): boolean {
  return quill.composition.isComposing;
}

export function compositionEnd(quill: Quill): Promise<unknown> {
  return new Promise((resolve) => quill.once('composition-end', resolve));
}

/** A Delta, made without importing Quill. */
export function createDelta(quill: Quill, ops: readonly object[] = []): Delta {
  const DeltaClass = (quill.constructor as typeof Quill).import('delta');
  return new DeltaClass(ops as Delta['ops']);
}
