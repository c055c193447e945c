import type { NestedLine, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { idsOf, withIds } from '../model/lines';
import { createOp, isBreak, mergeOps, type EditorOp, type Formats } from '../model/ops';

interface Piece extends EditorOp {
  /** Whether the white space in this text must be kept exactly. */
  readonly literal?: boolean;
}

/**
 * Collects text and embeds into lines while HTML is read, and collapses white space as a browser
 * does.
 */
export class LineCollector {
  readonly lines: NestedLine[] = [];
  private pieces: Piece[] = [];
  private ids: string[] = [];
  /** A space that is added only if more content follows on this line. */
  private pendingSpace?: Piece;
  private hasOrdinarySpace = false;

  /** Whether the line that is being collected has any content. */
  get isOpen(): boolean {
    return this.pieces.length > 0;
  }

  /** Adds text, collapsing each run of white space into one space. */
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

  /** Adds an HTML id to the current line, or to the next one if none is open. */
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

  /**
   * Returns the finished lines. Pass `mayBeNgxQuill` if the HTML may be a value from ngx-quill,
   * which writes every space as `&nbsp;`. If it then has no ordinary space, each `&nbsp;` becomes
   * one.
   */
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

/**
 * Returns a piece with its `&nbsp;` turned into ordinary spaces. With `keepsNbsp`, a single one
 * between two words stays. Any other is only there to stop white space from collapsing.
 */
function withSpaces(pieces: readonly Piece[], index: number, keepsNbsp: boolean): EditorOp {
  const { insert: text, attributes, literal } = pieces[index];
  if (literal || typeof text !== 'string' || !text.includes('\u00a0')) return pieces[index];
  const isWordAt = (piece: Piece | undefined, at: number): boolean =>
    !!piece &&
    (typeof piece.insert === 'string' ? /\S/.test(piece.insert.at(at)!) : !isBreak(piece));
  const spaced = text.replace(/[ \u00a0]+/g, (run, at: number) => {
    const joinsWords =
      keepsNbsp &&
      run === '\u00a0' &&
      // Browsers copy a space beside a link or an emphasis as `<span>&nbsp;</span>`.
      run !== text &&
      (at > 0 || isWordAt(pieces[index - 1], -1)) &&
      (at + 1 < text.length || isWordAt(pieces[index + 1], 0));
    return joinsWords ? run : ' '.repeat(run.length);
  });
  return createOp(spaced, attributes);
}
