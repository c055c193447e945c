import type Quill from 'quill';
import type { Delta, EmitterSource, Parchment } from 'quill';
import type { ScrollClass } from '../internals';
import { syncTrailingBreaks } from './break-blots';
import { insertLineBlots, lineBlotFactory, linesOfOps } from './build-lines';
import { changesStructure, syncContainers } from './sync-containers';

/** A subclass of Quill's root blot, which keeps the containers and trailing breaks in step with the lines. */
export function scrollClass(Base: ScrollClass): Parchment.RegistryDefinition {
  class NestingScroll extends (Base as new () => Quill['scroll']) {
    /** The root's own attributes are no content, yet Quill would compare the whole document for each. */
    override update(given?: MutationRecord[] | EmitterSource): void {
      const isContent = ({ type, target }: MutationRecord): boolean =>
        type !== 'attributes' || target !== this.domNode;
      if (Array.isArray(given)) super.update(given.filter(isContent));
      else super.update(given);
    }

    /** Parchment calls this after every change of the document, whoever made it. */
    override optimize(mutations: unknown = [], context: Record<string, unknown> = {}): void {
      if (this.batch) return;
      const records = mutations as MutationRecord[];
      const addNewRecords = (): void => {
        for (const record of this.observer.takeRecords()) records.push(record);
      };
      addNewRecords();
      if (changesStructure(this, records)) syncContainers(this);
      addNewRecords();
      syncTrailingBreaks(this, records);
      super.optimize(records, context);
    }

    /** An app's `setContents` calls this on the emptied document, and would take quadratic time. */
    override insertContents(index: number, delta: Delta): void {
      const end = delta.ops.at(-1)?.insert;
      if (index || this.length() > 1 || typeof end !== 'string' || !end.endsWith('\n'))
        return super.insertContents(index, delta);
      const blank = this.children.head!;
      insertLineBlots(blank.parent, linesOfOps(this, delta.ops).map(lineBlotFactory(this)), blank);
      this.optimize();
    }
  }
  return NestingScroll as ScrollClass;
}
