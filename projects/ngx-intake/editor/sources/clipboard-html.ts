import { withoutBom } from '../value/text-to-ops';

/** Returns the clipboard's HTML without the headers and trailing data that the system adds. */
export function bareHtml(flavour: string): string {
  const html = withoutBom(flavour)
    .replace(/^Version:[\d.]+\s+StartHTML:[^<]*/, '')
    // Browsers put a `meta` tag before the program's HTML, so a byte-order mark can follow that
    // tag.
    .replace(/^(<meta [^<>]*>)\ufeff+/, '$1');
  // Windows passes on its whole buffer, so stale data can follow the NUL that ends the text.
  const ends = [...html.matchAll(/<\/html\s*>(\s*\0)?/gi)];
  const end = ends.find(([, nul]) => nul) ?? ends.at(-1);
  return (end ? html.slice(0, end.index + end[0].length) : html).replaceAll('\0', '');
}
