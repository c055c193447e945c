import { createOp, mergeOps, type EditorOp, type Schema } from 'ngx-intake/private/document';

const email = /^[\p{L}\d._%+-]+@[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u;
const site = /^([\p{L}\d-]+\.)+(\p{L}{2,}|\d{1,3})(:\d+)?([/?#]|$)/u;
const file = /^[^/]+\.(html?|php|aspx?|pdf|txt|docx?|xlsx?|png|jpe?g|gif|svg)([?#]|$)/i;

/**
 * Returns the URL for what was typed into the link form, or `undefined` if it is not an address.
 */
export function addressFor(typed: string): string | undefined {
  if (/^(\.{0,2}\/|[#?]\S)/.test(typed)) return typed.replaceAll(' ', '%20');
  if (/^(https?:\/\/[^\s/]|tel:[+\d])/i.test(typed))
    return typed.replaceAll(' ', /^tel/i.test(typed) ? '' : '%20');
  if (/\s/.test(typed) || /^https?:/i.test(typed)) return undefined;
  if (email.test(typed)) return `mailto:${typed}`;
  if (/^localhost(:\d+)?(\/|$)/.test(typed)) return `http://${typed}`;
  if (file.test(typed)) return typed;
  // Without a scheme, a browser would treat `example.org` as a relative URL.
  if (site.test(typed) && !/^\d+(\.\d+){1,2}$/.test(typed)) return `https://${typed}`;
  return /^[a-z][a-z\d+.-]*:.|\//i.test(typed) ? typed : undefined;
}

/** A web or e-mail address found in a text, with its offsets. */
export interface FoundAddress {
  readonly start: number;
  readonly end: number;
  readonly address: string;
}

const MAX_LENGTH = 8000;

/** Returns the web and e-mail addresses in a text, without the punctuation around them. */
export function addressesIn(text: string): FoundAddress[] {
  if (!/:\/\/|www\.|@/i.test(text)) return [];
  return [...text.matchAll(/[^\s<>"“”„«»，。、；！？（）\ufffc]+/g)].flatMap(
    ({ 0: word, index }) => {
      if (word.length > MAX_LENGTH) return [];
      const lead = /^[([{'‘*_]*/.exec(word)![0].length;
      const bare = withoutPunctuation(word.slice(lead));
      const address =
        /^(https?:\/\/|www\.[^.]+\.)/i.test(bare) || email.test(bare)
          ? addressFor(bare)
          : undefined;
      return address ? { start: index + lead, end: index + lead + bare.length, address } : [];
    },
  );
}

/** Strips trailing punctuation. A closing bracket stays if the word also has the opening one. */
export function withoutPunctuation(word: string): string {
  let spare = word.split(/[)\]}]/).length - word.split(/[([{]/).length;
  let end = word.length;
  while (
    end &&
    (/[.,;:!?'’*…]/.test(word[end - 1]) || (/[)\]}]/.test(word[end - 1]) && spare-- > 0))
  )
    end--;
  return word.slice(0, end);
}

/**
 * Returns a line's ops with their addresses turned into links, except in existing links and in
 * code.
 */
export function withAddressesLinked(ops: readonly EditorOp[], schema: Schema): readonly EditorOp[] {
  return ops.flatMap((op) => {
    const { insert: text, attributes } = op;
    if (typeof text !== 'string' || attributes?.['link'] || attributes?.['code']) return op;
    const found = addressesIn(text).filter(({ address }) => schema.linkFor(address));
    const parts = found.flatMap(({ start, end, address }, index) => [
      createOp(text.slice(found[index - 1]?.end, start), attributes),
      createOp(text.slice(start, end), { ...attributes, ...schema.newLink(address) }),
    ]);
    return mergeOps([...parts, createOp(text.slice(found.at(-1)?.end), attributes)]);
  });
}
