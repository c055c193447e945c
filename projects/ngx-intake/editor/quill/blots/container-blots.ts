import type Quill from 'quill';
import type { Parchment } from 'quill';
import { balanceCells } from '../internals';

/** Quill's own containers. The editor has a subclass of each, so that only `syncContainers` decides what they hold. */
export const quillContainers = [
  'list-container',
  'code-block-container',
  'table-container',
  'table-body',
  'table-row',
];

export type ContainerClass = typeof Parchment.ContainerBlot;

/** A subclass of a container that can hold any line or container, and never merges or splits by itself. */
export function managedContainerClass(
  QuillClass: typeof Quill,
  Base: ContainerClass,
): ContainerClass {
  const { ContainerBlot, Scope } = QuillClass.import('parchment');
  const { allowedChildren } = QuillClass.import('blots/scroll') as ContainerClass;
  return class extends Base {
    static readonly isManaged = true;
    static override allowedChildren = allowedChildren;

    override checkMerge(): boolean {
      return false;
    }

    override optimize(context: Record<string, unknown>): void {
      // Quill's row assumes that each child is a cell of one line, and would split itself otherwise.
      if (this.statics.blotName === 'table-row')
        ContainerBlot.prototype.optimize.call(this, context);
      else super.optimize(context);
    }

    /** Wraps loose text in a line. Quill or a browser can put some beside a rule, and Parchment would remove it. */
    override insertBefore(blot: Parchment.Blot, next?: Parchment.Blot | null): void {
      if (blot.statics.scope !== Scope.INLINE_BLOT) return super.insertBefore(blot, next);
      const line = this.scroll.create('block') as Parchment.BlockBlot;
      const within = (next ?? this.children.tail)?.domNode;
      line.appendChild(blot);
      if (within instanceof Element && within.hasAttribute('data-within'))
        line.format('within', JSON.parse(within.getAttribute('data-within')!));
      super.insertBefore(line, next);
    }

    /** Quill's table module fills every row up to the longest, which is wrong where cells are merged. */
    balanceCells(): void {
      if (!this.domNode.querySelector('.intake-box')) balanceCells(Base, this);
    }
  };
}

/** The container for a box that Quill has no blot for: a quote, an item, a cell, a figure or a caption. */
export function boxClass(QuillClass: typeof Quill): ContainerClass {
  const Container = QuillClass.import('blots/container') as ContainerClass;
  return class extends managedContainerClass(QuillClass, Container) {
    static override blotName = 'intake-box';
    static override className = 'intake-box';
    static override tagName = 'DIV';
  };
}
