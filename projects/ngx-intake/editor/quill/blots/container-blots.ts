import type Quill from 'quill';
import type { Parchment } from 'quill';

/** Quill's own containers. The editor has a subclass of each, so that `arrange` alone decides what they hold. */
export const quillContainers = [
  'list-container',
  'code-block-container',
  'table-container',
  'table-body',
  'table-row',
];

export type ContainerClass = typeof Parchment.ContainerBlot;

export function managedContainerClass(
  QuillClass: typeof Quill,
  Base: ContainerClass,
): ContainerClass {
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
