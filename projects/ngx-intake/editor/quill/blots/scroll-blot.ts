import type Quill from 'quill';
import type { Delta, EmitterSource, Parchment } from 'quill';
import { syncTrailingBreaks } from './break-blots';
import { insertLineBlots, lineBlotFactory, linesOfOps } from './build-lines';
import { changesStructure, syncContainers } from './sync-containers';

export type ScrollClass = new () => Quill['scroll'];

export function scrollClass(Base: ScrollClass): Parchment.RegistryDefinition {
  return class extends Base {
    /** The root's own attributes are no content, yet for each Quill would compare the whole document. */
    override update(given?: MutationRecord[] | EmitterSource): void {
      const isContent = ({ type, target }: MutationRecord): boolean =>
        type !== 'attributes' || target !== this.domNode;
      if (Array.isArray(given)) super.update(given.filter(isContent));
      else super.update(given);
    }

    /** Every change of the document ends here, whoever made it. */
    override optimize(mutations: unknown = [], context: Record<string, unknown> = {}): void {
      if (this.batch) return;
      const records = mutations as MutationRecord[];
      const take = (): void => {
        for (const record of this.observer.takeRecords()) records.push(record);
      };
      take();
      if (changesStructure(this, records)) syncContainers(this);
      take();
      syncTrailingBreaks(this, records);
      super.optimize(records, context);
    }

    /** `setContents` comes here with the document emptied. */
    override insertContents(index: number, delta: Delta): void {
      const end = delta.ops.at(-1)?.insert;
      if (index || this.length() > 1 || typeof end !== 'string' || !end.endsWith('\n'))
        return super.insertContents(index, delta);
      const blank = this.children.head!;
      insertLineBlots(blank.parent, linesOfOps(this, delta.ops).map(lineBlotFactory(this)), blank);
      this.optimize();
    }
  } as unknown as Parchment.RegistryDefinition;
}
