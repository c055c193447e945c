import type { SliceShape } from '../editing/slice';
import { attributeOf, tagsOf } from '../sources/tags';

/** A record that lets other tabs verify a copy made by the app. It holds none of the content. */
interface Receipt {
  readonly id: string;
  /**
   * The random base of the digest. It never leaves the storage, so another site cannot compute
   * content with the same digest.
   */
  readonly base: number;
  readonly digest: number;
  readonly shape?: SliceShape;
}

const KEY = 'ngx-intake copies';
/**
 * How many receipts are kept. One is not enough, because drags are recorded too and a clipboard
 * manager can bring back an older copy.
 */
const MAX_RECEIPTS = 20;
/** The largest prime whose square a double holds exactly. */
const PRIME = 94_906_249;

/** Stores a receipt for a copy in `localStorage`, which other sites can neither read nor write. */
export function noteCopy(id: string, html: string, shape?: SliceShape): void {
  const base = crypto.getRandomValues(new Uint32Array(1))[0] % PRIME;
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify(
        [{ id, base, digest: digestOf(html, base), shape }, ...receipts()].slice(0, MAX_RECEIPTS),
      ),
    );
  } catch {
    // Without storage, other tabs simply treat the copy as external.
  }
}

/**
 * Whether a page of this origin made the copy. The content is checked as well as the id, because
 * any site that the copy was pasted into knows the id.
 */
export function isNotedCopy(id: unknown, html: string): boolean {
  return receipts().some(
    (receipt) => receipt.id === id && receipt.digest === digestOf(html, receipt.base),
  );
}

/** The shape of a copy that another tab made. It is not on the clipboard, where any page could forge it. */
export function notedShape(id: unknown): SliceShape | undefined {
  return receipts().find((receipt) => receipt.id === id)?.shape;
}

function receipts(): Receipt[] {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '[]').filter(Boolean);
  } catch {
    return [];
  }
}

/**
 * Returns a digest of the HTML. Browsers rewrite HTML on the clipboard, so it covers only the
 * letters and digits of the text, the hosts of URLs and the presence of frames.
 */
function digestOf(html: string, base: number): number {
  let digest = 1;
  const add = (text: string): void => {
    const letters = text.replace(/&#?\w+;|[^\p{L}\p{N}]/gu, '');
    for (let at = 0; at < letters.length; at++)
      digest = (digest * base + letters.charCodeAt(at)) % PRIME;
  };
  let from = 0;
  for (const tag of tagsOf(html)) {
    add(html.slice(from, tag.start) + (tag.name === 'iframe' ? tag.name : ''));
    add(hostOf(attributeOf(tag, tag.name === 'a' ? 'href' : 'src')));
    from = tag.end;
  }
  add(html.slice(from));
  return digest;
}

function hostOf(address: string | undefined): string {
  if (!address || /^(data|blob):/.test(address)) return '';
  try {
    const { host } = new URL(address, location.href);
    return host === location.host ? '' : host;
  } catch {
    return '';
  }
}
