import type Quill from 'quill';
import type { Parchment } from 'quill';

/** A break within a line, and the second `br` without which a browser shows no line after a last one. */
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
  const lines = new Set<Parchment.Blot>();
  for (const { type, target, addedNodes } of records) {
    if (type === 'attributes') continue;
    for (const node of [target, ...addedNodes]) {
      let blot = scroll.find(node, true);
      while (blot && !('delta' in blot)) blot = blot.parent;
      if (blot && 'children' in blot) lines.add(blot);
    }
  }
  for (const line of lines) syncTrailingBreak(line as Parchment.Parent);
}

function syncTrailingBreak(line: Parchment.Parent): void {
  if (!line.domNode.firstElementChild || !line.domNode.querySelector('br[class]')) return;
  const last = lastContent(line);
  const wanted = last?.statics.blotName === 'line-break' ? last : undefined;
  for (const element of line.domNode.querySelectorAll('br.intake-filler')) {
    const filler = line.scroll.find(element);
    if (filler !== wanted?.next) filler?.remove();
  }
  // It stands inside the break's formats, so that what is typed there gets them.
  if (wanted && wanted.next?.statics.blotName !== 'intake-filler')
    wanted.parent.insertBefore(line.scroll.create('intake-filler'), wanted.next);
}

/** The last leaf that takes room. Quill's marker for a format that has no text yet does. */
function lastContent({ children }: Parchment.Parent): Parchment.Blot | undefined {
  for (let child = children.tail; child; child = child.prev) {
    const found =
      'children' in child
        ? lastContent(child as Parchment.Parent)
        : child.length() || child.statics.blotName === 'cursor'
          ? child
          : undefined;
    if (found) return found;
  }
  return undefined;
}
