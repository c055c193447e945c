import { conformLines } from '../conform/to-schema';
import { decodePaths } from '../delta/decode-paths';
import type { NestedLine } from '../model/boxes';
import {
  BLOCK_OBJECT,
  IMAGE_MARKUP,
  INLINE_MARKUP,
  INLINE_OBJECT,
  LINE_MARKUP,
} from '../model/kept-markup';
import { toLines } from '../model/lines';
import { allMarkup } from '../model/markup-rules';
import type { EditorOp } from '../model/ops';
import type { Schema } from '../model/schema';
import { parseUntrusted } from '../read-html/sanitize';
import { standardSchemaKeeping } from '../standard-schema';
import { escapeAttribute } from '../write-html/attributes';
import { serializeLines } from '../write-html/document';
import { countMarkup, type MarkupCounts, type MarkupKind } from './count-markup';

/**
 * The names in a written value that the next edit would drop, each list in alphabetical order. Given
 * back as `keepMarkup`, it keeps those that are safe.
 */
export interface DroppedMarkup {
  /** Tag names, and `#comment` for comments. */
  readonly elements: string[];
  readonly classes: string[];
  readonly attributes: string[];
  /** Names of CSS properties. */
  readonly styles: string[];
}

/**
 * Finds the markup of one written value that an editor drops. It compares the value with what would
 * be saved, so it needs no copy of the reader's rules. A value that has only the editor's own markup,
 * or kept attributes on ordinary text, costs one pass and is not serialized.
 */
export class MarkupAudit {
  private inHtml?: MarkupCounts;

  constructor(private readonly schema: Schema) {}

  /** Takes note of the markup of an HTML value. Call it with the tree before anything has changed that. */
  readonly inspect = (body: Element): void => {
    this.inHtml = countMarkup(body, this.schema);
  };

  /**
   * Returns what is dropped, or nothing if all stays. `read` are the value's lines, and `kept` is
   * what `conformLines` made of them.
   */
  dropped(read: readonly NestedLine[], kept: readonly EditorOp[]): DroppedMarkup | undefined {
    const written = this.inHtml ?? this.countInDelta(read, kept);
    if (!written || written.isPlainlyKept) return undefined;
    const saved = this.countInSaved(kept, this.schema).uses;
    // Equal neighbours may be joined, and an element may lose some of its content. Neither drops it.
    const lost = [...written.uses].flatMap(([key, use]) => {
      const now = saved.get(key);
      return !now || (now.count < use.count && now.content < use.content) ? use : [];
    });
    const namesOf = (kind: MarkupKind): string[] =>
      lost.flatMap((use) => (use.kind === kind ? use.name : [])).sort();
    if (!lost.length) return undefined;
    return {
      elements: namesOf('elements'),
      classes: namesOf('classes'),
      attributes: namesOf('attributes'),
      styles: namesOf('styles'),
    };
  }

  /** Counts a delta's markup as an editor that keeps all would save it, unless all of it has stayed as it was. */
  private countInDelta(
    read: readonly NestedLine[],
    kept: readonly EditorOp[],
  ): MarkupCounts | undefined {
    const written = markupValuesIn(read);
    if (!written.size) return undefined;
    const staying = markupValuesIn(linesOf(kept, this.schema));
    if ([...written].every((value) => staying.has(value))) return undefined;
    const keepingAll = standardSchemaKeeping(allMarkup);
    return this.countInSaved(conformLines(read, keepingAll).ops, keepingAll);
  }

  private countInSaved(ops: readonly EditorOp[], schema: Schema): MarkupCounts {
    // An embedded image can have megabytes, and only the start of its address matters here.
    const escapeAddress = (address: string): string => escapeAttribute(address.slice(0, 100));
    let counts!: MarkupCounts;
    parseUntrusted(serializeLines(linesOf(ops, schema), { schema, escapeAddress }), (body) => {
      counts = countMarkup(body, this.schema);
      // The tree is not used again, so DOMPurify need not clean it.
      body.replaceChildren();
    });
    return counts;
  }
}

function linesOf(ops: readonly EditorOp[], schema: Schema): NestedLine[] {
  return decodePaths(toLines(ops, schema.isBlockEmbed));
}

/** Returns the values of all formats, boxes and embeds that hold kept markup. */
function markupValuesIn(lines: readonly NestedLine[]): Set<unknown> {
  const values = new Set<unknown>();
  for (const { ops, formats, path } of lines) {
    values.add(formats[LINE_MARKUP]);
    for (const { markup } of path) values.add(markup);
    for (const { insert, attributes } of ops) {
      if (attributes) values.add(attributes[INLINE_MARKUP]);
      if (typeof insert === 'string') continue;
      values.add(insert[INLINE_OBJECT]).add(insert[BLOCK_OBJECT]);
      values.add(attributes?.[IMAGE_MARKUP]).add(attributes?.[LINE_MARKUP]);
    }
  }
  values.delete(undefined);
  return values;
}
