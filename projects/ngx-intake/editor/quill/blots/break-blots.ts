import type Quill from 'quill';
import type { Parchment } from 'quill';
import { isParentBlot, isTextLineBlot, type TextLineBlot } from '../internals';
import { lineBlotAround } from './line-blots';

/** The blots for a break within a line, and for a filler. A browser shows no empty row after a line's last `br`, so a second one, the filler, follows it. */
export function breakClasses(QuillClass: typeof Quill): Parchment.RegistryDefinition[] {
  const { EmbedBlot } = QuillClass.import('parchment');
  class LineBreak extends EmbedBlot {
    static override blotName = 'line-break';
    static override className = 'intake-break';
    static override tagName = 'BR';

    html(): string {
      return '<br>';
    }
  }
  class Filler extends EmbedBlot {
    static override blotName = 'intake-filler';
    static override className = 'intake-filler';
    static override tagName = 'BR';

    override length(): number {
      return 0;
    }

    html(): string {
      return '<br>';
    }
  }
  return [LineBreak, Filler];
}

/** Gives each changed line a filler if it ends in a break, and takes it away if it does not. */
export function syncTrailingBreaks(
  scroll: Parchment.Root,
  records: readonly MutationRecord[],
): void {
  const lines = new Set<TextLineBlot>();
  for (const { type, target, addedNodes } of records) {
    if (type === 'attributes') continue;
    for (const node of [target, ...addedNodes]) {
      const line = lineBlotAround(scroll, node);
      if (isTextLineBlot(line)) lines.add(line);
    }
  }
  for (const line of lines) syncTrailingBreak(line);
}

function syncTrailingBreak(line: Parchment.Parent): void {
  if (!line.domNode.firstElementChild || !line.domNode.querySelector('br[class]')) return;
  const last = lastContent(line);
  const wanted = last?.statics.blotName === 'line-break' ? last : undefined;
  for (const element of line.domNode.querySelectorAll('br.intake-filler')) {
    const filler = line.scroll.find(element);
    if (filler !== wanted?.next) filler?.remove();
  }
  // The filler goes inside the break's inline blots, so that text typed there gets their formats.
  if (wanted && wanted.next?.statics.blotName !== 'intake-filler')
    wanted.parent.insertBefore(line.scroll.create('intake-filler'), wanted.next);
}

/** The last leaf that takes up room. That includes Quill's cursor blot, which holds a format that has no text yet. */
function lastContent({ children }: Parchment.Parent): Parchment.Blot | undefined {
  for (let child = children.tail; child; child = child.prev) {
    const found = isParentBlot(child)
      ? lastContent(child)
      : child.length() || child.statics.blotName === 'cursor'
        ? child
        : undefined;
    if (found) return found;
  }
  return undefined;
}
