import type { NestedLine, Path } from '../model/boxes';
import { copyWith } from '../model/copy-with';
import { idsOf, withIds } from '../model/lines';
import { createOp, isBreak, mergeOps, type EditorOp, type Formats } from '../model/ops';
import type { Marks } from './marks';
import { endingOf, withLineMarkup } from './read-marks';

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
  private comments?: { before?: readonly string[]; after?: readonly string[] };

  constructor(private readonly marks?: Marks) {}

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

  /** Adds text whose spaces all stay, and whose `&nbsp;` is read as in collapsing text. */
  addSpacedText(text: string, attributes: Formats): void {
    this.hasOrdinarySpace ||= text.includes(' ');
    this.add({ insert: text, attributes });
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

  /** Puts comments after the current line, or before the next one if none is open. */
  addComments(texts: readonly string[]): void {
    this.comments = { ...this.comments, [this.isOpen ? 'after' : 'before']: texts };
  }

  /** Ends the line, even if it is empty. */
  endLine(formats: Formats, path: Path): void {
    const ops = this.pieces;
    this.pieces = [];
    this.pendingSpace = undefined;
    // A browser shows no line after the last `br` of a block.
    const last = ops.length && isBreak(ops.at(-1)!) ? ops.pop() : undefined;
    const line = { ops, formats, path };
    const ending = this.marks && endingOf(line, last, this.marks);
    if (ending || this.comments)
      line.formats = withLineMarkup(formats, { ...ending, ...this.comments });
    this.comments = undefined;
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
