import type Quill from 'quill';
import { escapeAttribute } from '../document/escape';
import { fit } from '../document/fit';
import { isBlank, toLines, toOps, type Line } from '../document/lines';
import { readHtml } from '../document/read-html';
import type { EditorValue } from '../document/read-value';
import { countCharacters } from '../document/visible-length';
import { joinLines, writeLine, type WrittenLine } from '../document/write-html';
import { lineBlots, lineOf, type LineBlot } from './document-lines';
import { schemaOf } from './schema-of';

/** What is known of one line. Each part is worked out when it is first needed. */
interface Entry {
  readonly source: unknown;
  readonly line: Line;
  /** Escaped image addresses. They outlive an edit of the text beside the images. */
  addresses?: Map<string, string>;
  written?: WrittenLine;
  length?: number;
}

/** An editor's value at one moment. */
export interface Snapshot {
  readonly value: EditorValue;
  readonly visibleLength: () => number;
}

/** Gives an editor's value, and does the work only for the lines that have changed. */
export class LiveValue {
  private readonly entries = new WeakMap<LineBlot, Entry>();

  constructor(private readonly quill: Quill) {}

  read(format: 'html' | 'delta'): Snapshot {
    const composing = this.composingLine();
    const entries = lineBlots(this.quill).map((blot) => this.entryOf(blot, blot === composing));
    const visibleLength = (): number =>
      entries.reduce((sum, entry) => sum + (entry.length ??= countCharacters(entry.line.ops)), 0);
    if (entries.every(({ line }) => isBlank(line))) return { value: null, visibleLength: () => 0 };
    if (format === 'delta')
      return { value: { ops: toOps(entries.map(({ line }) => line)) }, visibleLength };
    return {
      value: joinLines(entries.map((entry) => (entry.written ??= this.write(entry)))),
      visibleLength,
    };
  }

  private entryOf(blot: LineBlot, isComposing: boolean): Entry {
    const known = this.entries.get(blot);
    const source = isComposing ? {} : blot.delta();
    if (known?.source === source) return known;
    const entry = {
      source,
      line: isComposing ? this.asShown(blot) : lineOf(blot),
      addresses: known?.addresses,
    };
    this.entries.set(blot, entry);
    return entry;
  }

  private write(entry: Entry): WrittenLine {
    const known = entry.addresses;
    entry.addresses = undefined;
    const escapeAddress = (address: string): string => {
      const escaped = known?.get(address) ?? escapeAttribute(address);
      (entry.addresses ??= new Map()).set(address, escaped);
      return escaped;
    };
    return writeLine(entry.line, { schema: schemaOf(this.quill), escapeAddress });
  }

  /** Quill does not look at the page until a composition ends, and Android's lasts a whole word. */
  private composingLine(): LineBlot | undefined {
    const { composition, root, scroll } = this.quill;
    if (!composition.isComposing || !scroll.batch) return undefined;
    let blot = scroll.find(root.ownerDocument.getSelection()?.anchorNode ?? null, true);
    while (blot && !('delta' in blot)) blot = blot.parent;
    return (blot as LineBlot | null) ?? undefined;
  }

  private asShown(blot: LineBlot): Line {
    const schema = schemaOf(this.quill);
    const shown = readHtml(blot.domNode as Element, { schema, literal: true });
    const [line] = toLines(fit(toOps(shown), schema).ops, schema.isBlockEmbed);
    return { ...lineOf(blot), ops: line?.ops ?? [] };
  }
}
