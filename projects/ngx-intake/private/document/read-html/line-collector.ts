import type { NestedLine, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { idsOf, withIds } from '../model/lines';
import { createOp, isBreak, mergeOps, type EditorOp, type Formats } from '../model/ops';

interface Piece extends EditorOp {
  /** Its white space is to be taken as it is. */
  readonly literal?: boolean;
}

/** Collects what a reader finds into lines, and treats white space as a browser shows it. */
export class LineCollector {
  readonly lines: NestedLine[] = [];
  private pieces: Piece[] = [];
  private ids: string[] = [];
  /** A space that counts only if more content follows on this line. */
  private pendingSpace?: Piece;
  private hasOrdinarySpace = false;

  /** Whether the line that is being collected has any content. */
  get isOpen(): boolean {
    return this.pieces.length > 0;
  }

  /** Text in which a run of white space is one space. */
  addText(text: string, attributes: Formats): void {
    const spaced = text.replace(/[ \t\n\r\f]{2,}|[\t\n\r\f]/g, ' ');
    const [opens, closes] = [spaced.startsWith(' '), spaced.endsWith(' ')];
    const words = spaced.slice(opens ? 1 : 0, closes ? -1 : undefined);
    if (opens) this.addGap(attributes);
    if (!words) return;
    this.hasOrdinarySpace ||= words.includes(' ');
    this.add({ insert: words, attributes });
    if (closes) this.addGap(attributes);
  }

  addGap(attributes: Formats): void {
    if (this.pieces.length && !isBreak(this.pieces.at(-1)!))
      this.pendingSpace ??= { insert: ' ', attributes };
  }

  add(piece: Piece): void {
    if (!piece.insert) return;
    if (this.pendingSpace && !isBreak(piece)) {
      this.pieces.push(this.pendingSpace);
      this.hasOrdinarySpace = true;
    }
    this.pendingSpace = undefined;
    this.pieces.push(piece);
  }

  /** Names the line that is open, or the next one, for links within the page. */
  addId(id: string): void {
    this.ids.push(id.replace(/\s/g, encodeURIComponent));
  }

  /** Ends the line, even if it is empty. */
  endLine(formats: Formats, path: Path): void {
    const ops = this.pieces;
    this.pieces = [];
    this.pendingSpace = undefined;
    // A browser shows no line after the last `br` of a block.
    if (ops.length && isBreak(ops.at(-1)!)) ops.pop();
    const line = { ops, formats, path };
    this.lines.push(this.ids.length ? withIds(line, this.ids.splice(0)) : line);
  }

  addEmbedLine(op: EditorOp, path: Path): void {
    this.lines.push({ ops: [op], formats: {}, isEmbed: true, path });
  }

  /** `mayBeNgxQuill`: ngx-quill writes every space as `&nbsp;`, so its values have no other. */
  finish(mayBeNgxQuill: boolean): NestedLine[] {
    const last = this.lines.findLastIndex(({ isEmbed }) => !isEmbed);
    if (last >= 0 && this.ids.length)
      this.lines[last] = withIds(this.lines[last], [...idsOf(this.lines[last]), ...this.ids]);
    const keepsNbsp = this.hasOrdinarySpace || !mayBeNgxQuill;
    return this.lines.map((line) => {
      const ops = line.ops.map((_, index) => withSpaces(line.ops, index, keepsNbsp));
      return copyWith(line, { ops: mergeOps(ops) });
    });
  }
}

/** `&nbsp;` is a no-break space where it ties two words. Elsewhere it only holds a gap open. */
function withSpaces(pieces: readonly Piece[], index: number, keepsNbsp: boolean): EditorOp {
  const { insert: text, attributes, literal } = pieces[index];
  if (literal || typeof text !== 'string' || !text.includes('\u00a0')) return pieces[index];
  const isWordAt = (piece: Piece | undefined, at: number): boolean =>
    !!piece &&
    (typeof piece.insert === 'string' ? /\S/.test(piece.insert.at(at)!) : !isBreak(piece));
  const spaced = text.replace(/[ \u00a0]+/g, (run, at: number) => {
    const ties =
      keepsNbsp &&
      run === '\u00a0' &&
      // Browsers copy a space beside a link or an emphasis as `<span>&nbsp;</span>`.
      run !== text &&
      (at > 0 || isWordAt(pieces[index - 1], -1)) &&
      (at + 1 < text.length || isWordAt(pieces[index + 1], 0));
    return ties ? run : ' '.repeat(run.length);
  });
  return createOp(spaced, attributes);
}
