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
import { lineBlotAround, lineBlots, readLine } from '../blots/line-blots';
import { isComposing, scrollOf, type LineBlot } from '../internals';
import { schemaOf } from '../schema/quill-schema';
import { nativeRange } from '../selection/dom-range';
import { readComposedOps } from './read-composed';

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

/** The form of a serialized value. */
export interface ValueOptions {
  readonly format: 'html' | 'delta';
  /** Whether to write inline styles in place of Quill's classes. */
  readonly inline: boolean;
}

/** Serializes an editor's value. Each line's HTML is kept until that line changes, so a key costs one line. */
export class ValueSerializer {
  private entries = new WeakMap<LineBlot, CachedLine>();
  private inline = false;
  /** The last skeleton, and the lines that it was made for. */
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

  private entryOf(blot: LineBlot, isOpen: boolean): CachedLine {
    const known = this.entries.get(blot);
    const source = isOpen ? {} : blot.delta();
    if (known?.source === source) return known;
    const entry = {
      source,
      line: isOpen ? this.readFromDom(blot) : readLine(blot),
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

  /** The line with an open composition. Quill does not read it until that ends, and on Android it lasts a whole word. */
  private composingLine(): LineBlot | undefined {
    const scroll = scrollOf(this.quill);
    if (!isComposing(this.quill) || !scroll.batch) return undefined;
    return lineBlotAround(scroll, nativeRange(this.quill)?.startContainer ?? null);
  }

  private readFromDom(blot: LineBlot): Line {
    const schema = schemaOf(this.quill);
    if (schema.markup) return { ...readLine(blot), ops: readComposedOps(blot) };
    const shown = readHtml(blot.domNode as Element, { schema, literal: true });
    const [line] = toLines(conformToSchema(shown[0]?.ops ?? [], schema).ops, schema.isBlockEmbed);
    return { ...readLine(blot), ops: line?.ops ?? [] };
  }
}

/** A table shows its grid even when its cells are empty. */
function showsNothing(line: Line): boolean {
  return isBlank(line) && !decodePaths([line])[0].path.some(({ box }) => box === 'table');
}
