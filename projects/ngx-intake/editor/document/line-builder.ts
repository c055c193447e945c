import { merged, opOf, type EditorOp, type Formats, type Line } from './lines';

interface Piece extends EditorOp {
  /** Its white space is to be taken as it is. */
  readonly literal?: boolean;
}

/** Collects what a reader finds into lines, and treats white space as a browser shows it. */
export class LineBuilder {
  private readonly lines: (Line & { ops: Piece[] })[] = [];
  private pieces: Piece[] = [];
  /** A space that counts only if more content follows on this line. */
  private pendingSpace?: Piece;
  private hasOrdinarySpace = false;

  get count(): number {
    return this.lines.length;
  }

  /** Text in which a run of white space is one space. */
  addText(text: string, attributes: Formats): void {
    const spaced = text.replace(/[ \t\n\r\f]+/g, ' ');
    const words = spaced.replace(/^ | $/g, '');
    if (spaced.startsWith(' ')) this.addGap(attributes);
    if (!words) return;
    this.hasOrdinarySpace ||= words.includes(' ');
    this.add({ insert: words, attributes });
    if (spaced.endsWith(' ')) this.addGap(attributes);
  }

  addGap(attributes: Formats): void {
    if (this.pieces.length) this.pendingSpace ??= { insert: ' ', attributes };
  }

  add(piece: Piece): void {
    if (!piece.insert) return;
    if (this.pendingSpace) this.pieces.push(this.pendingSpace);
    this.hasOrdinarySpace ||= !!this.pendingSpace;
    this.pendingSpace = undefined;
    this.pieces.push(piece);
  }

  /** Ends the line, if it has content or `evenIfEmpty`. */
  endLine(formats: Formats, evenIfEmpty = false): void {
    if (this.pieces.length || evenIfEmpty) this.lines.push({ ops: this.pieces, formats });
    this.pieces = [];
    this.pendingSpace = undefined;
  }

  addEmbedLine(op: EditorOp): void {
    this.lines.push({ ops: [op], formats: {}, isEmbed: true });
  }

  /** `mayBeNgxQuill`: ngx-quill writes every space as `&nbsp;`, so its values have no other. */
  finish(mayBeNgxQuill: boolean): Line[] {
    const keepsTies = this.hasOrdinarySpace || !mayBeNgxQuill;
    return this.lines.map((line) => {
      const ops = line.ops.map((_, index) => withSpaces(line.ops, index, keepsTies));
      return { ...line, ops: merged(ops) };
    });
  }
}

/** `&nbsp;` is a no-break space where it ties two words. Elsewhere it only holds a gap open. */
function withSpaces(pieces: Piece[], index: number, keepsTies: boolean): EditorOp {
  const { insert: text, attributes, literal } = pieces[index];
  if (literal || typeof text !== 'string') return pieces[index];
  const isWordAt = (piece: Piece | undefined, at: number): boolean =>
    !!piece && (typeof piece.insert !== 'string' || /\S/.test(piece.insert.at(at)!));
  const spaced = text.replace(/[ \u00a0]+/g, (run, at: number) => {
    const ties =
      keepsTies &&
      run === '\u00a0' &&
      // Browsers copy a space beside a link or an emphasis as `<span>&nbsp;</span>`.
      run !== text &&
      (at > 0 || isWordAt(pieces[index - 1], -1)) &&
      (at + 1 < text.length || isWordAt(pieces[index + 1], 0));
    return ties ? run : ' '.repeat(run.length);
  });
  return opOf(spaced, attributes);
}
