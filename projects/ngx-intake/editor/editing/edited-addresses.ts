import { lengthOf, schemeOf, type EditorOp } from 'ngx-intake/private/document';
import { addressFor, withoutPunctuation } from './addresses';
import type { ChangeOp } from './diff-lines';
import { linkRuns, type LinkRun } from './link-runs';

/** A link that showed its own address when the person began to edit its text. */
export interface EditedAddress extends LinkRun {
  /** The address that it had then. It comes back if the text is no address any more. */
  readonly link: string;
  /** Whether the last edit was at the end of its text, where a browser types outside a link. */
  readonly grewAtEnd?: boolean;
}

/** A replacement of the content from `from` to `to`. `shift` is how far the earlier ones have moved it. */
interface Edit {
  readonly from: number;
  to: number;
  text: string;
  readonly shift: number;
}

/**
 * Returns the links that show their own address and whose text a change edits, as they are after it.
 * `open` is the result for the change before, since a half-mended address shows no sign of being one.
 */
export function editedAddresses(
  before: readonly EditorOp[],
  change: readonly ChangeOp[],
  open: readonly EditedAddress[],
): EditedAddress[] {
  const edits = editsOf(change);
  if (!edits.length) return [];
  const last = open.at(-1);
  const others = linkRuns(before).filter(
    (run) => !last || endOf(run) <= last.start || run.start >= endOf(last),
  );
  let next = 0;
  return [...others, ...(last ? [last] : [])]
    .sort((a, b) => a.start - b.start)
    .flatMap((run) => {
      // Only a link that is being mended takes in what is typed at its edges.
      const reach = run === last ? 1 : 0;
      while (edits[next] && edits[next].to + reach <= run.start) next++;
      let stop = next;
      while (edits[stop] && edits[stop].from - reach < endOf(run)) stop++;
      // A letter straight after an address is a part of it that was missing.
      const { from, to, text = '' } = edits[stop] ?? {};
      if (from === endOf(run) && to === from && /^[a-z\d/]$/i.test(text)) stop++;
      const isEdited = stop > next && (run === last || showsAddress(run));
      return (isEdited && withEdits(run as EditedAddress, edits.slice(next, stop))) || [];
    });
}

/** Returns the address that an edited link should have, and how much of its text belongs to it. */
export function addressOfText({
  text,
  link,
  grewAtEnd,
}: EditedAddress): [address: string, length: number] {
  const words = grewAtEnd ? withoutPunctuation(text) : text;
  const address = /[\s\ufffc]/.test(words) ? undefined : addressFor(words);
  if (!address || !schemeOf(address) !== !schemeOf(link)) return [link, words.length];
  const staysInsecure = schemeOf(link) === 'http' && address !== words;
  return [staysInsecure ? address.replace(/^https:/, 'http:') : address, words.length];
}

function showsAddress({ text, link }: LinkRun): boolean {
  const bare = (address: string): string => address.replace(/^(https?:\/\/|mailto:)|\/$/gi, '');
  return typeof link === 'string' && bare(link) === bare(text) && !!addressFor(text);
}

/** Returns `undefined` if the edits reach outside the link, replace all of it, or go on after it. */
function withEdits(run: EditedAddress, edits: readonly Edit[]): EditedAddress | undefined {
  const { start } = run;
  const [first, last] = [edits[0], edits.at(-1)!];
  const grewAtEnd = last.from === endOf(run);
  const isWhole = first.from === start && first.to === endOf(run);
  const isWordEnd = (grewAtEnd || first.to === start) && /\s/.test(first.text + last.text);
  if (first.from < start || last.to > endOf(run) || isWordEnd || (isWhole && !first.text))
    return undefined;
  const text = edits.reduceRight(
    (all, edit) => all.slice(0, edit.from - start) + edit.text + all.slice(edit.to - start),
    run.text,
  );
  return text.includes('\n') ? undefined : { ...run, start: start + first.shift, text, grewAtEnd };
}

function editsOf(change: readonly ChangeOp[]): Edit[] {
  const edits: Edit[] = [];
  let [at, shift] = [0, 0];
  for (const op of change) {
    if (op.retain) {
      at += typeof op.retain === 'number' ? op.retain : 1;
      continue;
    }
    if (edits.at(-1)?.to !== at) edits.push({ from: at, to: at, text: '', shift });
    const edit = edits.at(-1)!;
    edit.to = at += op.delete ?? 0;
    if (op.insert) edit.text += typeof op.insert === 'string' ? op.insert : '\ufffc';
    shift += op.insert ? lengthOf([op as EditorOp]) : -(op.delete ?? 0);
  }
  return edits;
}

function endOf({ start, text }: LinkRun): number {
  return start + text.length;
}
