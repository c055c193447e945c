import {
  conformToSchema,
  decodePaths,
  escapeAttribute,
  fillSkeleton,
  isBlank,
  lineFormatsOf,
  readHtml,
  sameFormats,
  serializeLineContent,
  skeletonOf,
  toLines,
  toOps,
  type Line,
  type Skeleton,
} from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { EditorValue } from '../../value/editor-value';
import { countCharacters } from '../../value/visible-length';
import { lineBlots, readLine, type LineBlot } from '../blots/line-blots';
import { schemaOf } from '../schema/quill-schema';
import { nativeRange } from '../selection/dom-range';

/** What is known of one line. Each part is worked out when it is first needed. */
interface CachedLine {
  readonly source: unknown;
  readonly line: Line;
  /** Escaped image addresses. They outlive an edit of the text beside the images. */
  addresses?: Map<string, string>;
  html?: string;
  length?: number;
}

/** An editor's value at one moment. */
export interface Snapshot {
  readonly value: EditorValue;
  readonly visibleLength: () => number;
}

/** How a value is written. */
export interface ValueOptions {
  readonly format: 'html' | 'delta';
  /** Styles stand in place of Quill's classes. */
  readonly inline: boolean;
}

/** Gives an editor's value, and does the work only for the lines that have changed. */
export class ValueSerializer {
  private entries = new WeakMap<LineBlot, CachedLine>();
  private inline = false;
  /** The last frame, and the lines that it was made for. */
  private last?: { readonly skeleton: Skeleton; readonly lines: readonly Line[] };

  constructor(private readonly quill: Quill) {}

  serialize({ format, inline }: ValueOptions): Snapshot {
    if (inline !== this.inline)
      [this.inline, this.entries, this.last] = [inline, new WeakMap(), undefined];
    const composing = this.composingLine();
    const entries = lineBlots(this.quill).map((blot) => this.entryOf(blot, blot === composing));
    const visibleLength = (): number =>
      entries.reduce((sum, entry) => sum + (entry.length ??= countCharacters(entry.line.ops)), 0);
    const lines = entries.map(({ line }) => line);
    if (lines.every(showsNothing)) return { value: null, visibleLength: () => 0 };
    if (format === 'delta') return { value: { ops: toOps(lines) }, visibleLength };
    const contentAt = (index: number): string =>
      (entries[index].html ??= this.serializeEntry(entries[index]));
    return { value: fillSkeleton(this.skeletonFor(lines), contentAt), visibleLength };
  }

  private skeletonFor(lines: readonly Line[]): Skeleton {
    const known = this.last;
    const isSame = (line: Line, index: number): boolean => {
      const old = known!.lines[index];
      return (
        line === old ||
        (line.isEmbed === old.isEmbed && sameFormats(lineFormatsOf(line), lineFormatsOf(old)))
      );
    };
    const isCurrent = known?.lines.length === lines.length && lines.every(isSame);
    const skeleton = isCurrent
      ? known.skeleton
      : skeletonOf(decodePaths(lines), { schema: schemaOf(this.quill), inline: this.inline });
    this.last = { skeleton, lines };
    return skeleton;
  }

  private entryOf(blot: LineBlot, isComposing: boolean): CachedLine {
    const known = this.entries.get(blot);
    const source = isComposing ? {} : blot.delta();
    if (known?.source === source) return known;
    const entry = {
      source,
      line: isComposing ? this.readFromDom(blot) : readLine(blot),
      addresses: known?.addresses,
    };
    this.entries.set(blot, entry);
    return entry;
  }

  private serializeEntry(entry: CachedLine): string {
    const known = entry.addresses;
    entry.addresses = undefined;
    const escapeAddress = (address: string): string => {
      const escaped = known?.get(address) ?? escapeAttribute(address);
      (entry.addresses ??= new Map()).set(address, escaped);
      return escaped;
    };
    return serializeLineContent(entry.line, {
      schema: schemaOf(this.quill),
      inline: this.inline,
      escapeAddress,
    });
  }

  /** Quill does not look at the page until a composition ends, and Android's lasts a whole word. */
  private composingLine(): LineBlot | undefined {
    const { composition, scroll } = this.quill;
    if (!composition.isComposing || !scroll.batch) return undefined;
    let blot = scroll.find(nativeRange(this.quill)?.startContainer ?? null, true);
    while (blot && !('delta' in blot)) blot = blot.parent;
    return (blot as LineBlot | null) ?? undefined;
  }

  private readFromDom(blot: LineBlot): Line {
    const schema = schemaOf(this.quill);
    const shown = readHtml(blot.domNode as Element, { schema, literal: true });
    const [line] = toLines(conformToSchema(shown[0]?.ops ?? [], schema).ops, schema.isBlockEmbed);
    return { ...readLine(blot), ops: line?.ops ?? [] };
  }
}

/** A table shows its grid even when its cells are empty. */
function showsNothing(line: Line): boolean {
  return isBlank(line) && !decodePaths([line])[0].path.some(({ box }) => box === 'table');
}
