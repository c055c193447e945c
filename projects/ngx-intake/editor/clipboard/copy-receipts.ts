import { attributeOf, tagsOf } from '../sources/tags';

/** One of the app's copies, as other tabs can check it. It holds none of the content. */
interface Receipt {
  readonly id: string;
  /** A random number that never leaves the storage, so that nobody can work out content with the same digest. */
  readonly base: number;
  readonly digest: number;
}

const KEY = 'ngx-intake copies';
/** A drag is noted too, and a clipboard manager can bring an older copy back. */
const KEPT = 20;
/** The largest prime whose square a double holds exactly. */
const PRIME = 94_906_249;

/** Notes a copy in the origin's storage, which other sites can neither read nor write. */
export function noteCopy(id: string, html: string): void {
  const base = crypto.getRandomValues(new Uint32Array(1))[0] % PRIME;
  try {
    localStorage.setItem(
      KEY,
      JSON.stringify([{ id, base, digest: digestOf(html, base) }, ...receipts()].slice(0, KEPT)),
    );
  } catch {
    // With no storage, other tabs take the copy for a stranger's.
  }
}

/** Whether one of the origin's pages made this copy. A site that it was pasted into knows the id, so the content counts too. */
export function isNotedCopy(id: unknown, html: string): boolean {
  return receipts().some(
    (receipt) => receipt.id === id && receipt.digest === digestOf(html, receipt.base),
  );
}

function receipts(): Receipt[] {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? '[]').filter(Boolean);
  } catch {
    return [];
  }
}

/** Browsers rewrite a clipboard's HTML, so only its letters and the hosts that it names are counted. */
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
