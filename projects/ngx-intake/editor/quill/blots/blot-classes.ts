import type Quill from 'quill';
import type { Delta, EmitterSource, Parchment } from 'quill';
import { structuralFormats } from '../../document/model/schema';
import { breakClasses, mendFillers } from './break-blots';
import { lineBuilder, linesOfOps, placeLines } from './build-lines';
import { arrange, changesStructure } from './sync-containers';

/** Quill's own containers. The editor has a subclass of each, so that `arrange` alone decides what they hold. */
const quillContainers = [
  'list-container',
  'code-block-container',
  'table-container',
  'table-body',
  'table-row',
];

type ContainerClass = typeof Parchment.ContainerBlot;

/** The blots of one editor: those that it adds, and its stand-ins for Quill's, by the class that they stand for. */
export interface BlotClasses {
  readonly added: Parchment.RegistryDefinition[];
  readonly standIns: Map<unknown, Parchment.RegistryDefinition>;
}

/** Quill cannot be imported before the browser has it, so the classes are made then. */
export function createBlotClasses(QuillClass: typeof Quill): BlotClasses {
  const global = QuillClass.DEFAULTS.registry;
  const standIns = new Map<unknown, Parchment.RegistryDefinition>();
  const added = [dividerClass(QuillClass)];
  const Cell = global.query('table') as Parchment.BlotConstructor | null;
  // A table package replaces Quill's rows with its own, and then has the say over containers.
  if (Cell?.requiredContainer !== global.query('table-row')) return { added, standIns };

  const Scroll = global.query('scroll') as unknown as ScrollClass;
  standIns.set(Scroll, scrollClass(Scroll));
  for (const name of quillContainers) {
    const Base = global.query(name) as ContainerClass;
    standIns.set(Base, arrangedClass(QuillClass, Base));
  }
  class BoxBlot extends arrangedClass(
    QuillClass,
    QuillClass.import('blots/container') as ContainerClass,
  ) {
    static override blotName = 'intake-box';
    static override className = 'intake-box';
    static override tagName = 'DIV';
  }
  return {
    added: [...added, BoxBlot, ...breakClasses(QuillClass), ...lineAttributors(QuillClass)],
    standIns,
  };
}

function arrangedClass(QuillClass: typeof Quill, Base: ContainerClass): ContainerClass {
  const { ContainerBlot, Scope } = QuillClass.import('parchment');
  const { allowedChildren } = QuillClass.import('blots/scroll') as ContainerClass;
  return class extends Base {
    static readonly isArranged = true;
    static override allowedChildren = allowedChildren;

    override checkMerge(): boolean {
      return false;
    }

    override optimize(context: Record<string, unknown>): void {
      // Quill's row takes each of its children for a plain cell.
      if (this.statics.blotName === 'table-row')
        ContainerBlot.prototype.optimize.call(this, context);
      else super.optimize(context);
    }

    /** Text that Quill or a browser puts beside a rule would be removed for having no line. */
    override insertBefore(blot: Parchment.Blot, next?: Parchment.Blot | null): void {
      if (blot.statics.scope !== Scope.INLINE_BLOT) return super.insertBefore(blot, next);
      const line = this.scroll.create('block') as Parchment.BlockBlot;
      const within = (next ?? this.children.tail)?.domNode;
      line.appendChild(blot);
      if (within instanceof Element && within.hasAttribute('data-within'))
        line.format('within', JSON.parse(within.getAttribute('data-within')!));
      super.insertBefore(line, next);
    }

    /** Quill's table module fills rows up to the longest, knowing nothing of merged cells. */
    balanceCells(): void {
      if (!this.domNode.querySelector('.intake-box'))
        (Base.prototype as unknown as this).balanceCells.call(this);
    }
  };
}

type ScrollClass = new () => Quill['scroll'];

function scrollClass(Base: ScrollClass): Parchment.RegistryDefinition {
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
      if (changesStructure(this, records)) arrange(this);
      take();
      mendFillers(this, records);
      super.optimize(records, context);
    }

    /** `setContents` comes here with the document emptied. */
    override insertContents(index: number, delta: Delta): void {
      const end = delta.ops.at(-1)?.insert;
      if (index || this.length() > 1 || typeof end !== 'string' || !end.endsWith('\n'))
        return super.insertContents(index, delta);
      const blank = this.children.head!;
      placeLines(blank.parent, linesOfOps(this, delta.ops).map(lineBuilder(this)), blank);
      this.optimize();
    }
  } as unknown as Parchment.RegistryDefinition;
}

function dividerClass(QuillClass: typeof Quill): Parchment.RegistryDefinition {
  return class extends (QuillClass.import('blots/block/embed') as typeof Parchment.EmbedBlot) {
    static override blotName = 'divider';
    static override tagName = 'HR';
  };
}

/** The formats that say where a line stands. Each is held in a `data-` attribute, as JSON. */
function lineAttributors(QuillClass: typeof Quill): Parchment.Attributor[] {
  const { Attributor, Scope } = QuillClass.import('parchment');
  class JsonAttributor extends Attributor {
    override add(element: HTMLElement, value: unknown): boolean {
      return super.add(element, JSON.stringify(value));
    }

    override value(element: HTMLElement): unknown {
      try {
        return JSON.parse(element.getAttribute(this.keyName) ?? '""');
      } catch {
        return '';
      }
    }
  }
  return structuralFormats.map(
    (name) => new JsonAttributor(name, `data-${name}`, { scope: Scope.BLOCK }),
  );
}
