import { withoutBom } from '../value/text-to-ops';

/** The HTML of a clipboard without what the system has put around it. */
export function bareHtml(flavour: string): string {
  const html = withoutBom(flavour)
    .replace(/^Version:[\d.]+\s+StartHTML:[^<]*/, '')
    // Browsers put their own declaration before what a program wrote.
    .replace(/^(<meta [^<>]*>)\ufeff+/, '$1');
  // Windows hands over the whole buffer. After the NUL that ends the text comes whatever was there before.
  const ends = [...html.matchAll(/<\/html\s*>(\s*\0)?/gi)];
  const end = ends.find(([, nul]) => nul) ?? ends.at(-1);
  return (end ? html.slice(0, end.index + end[0].length) : html).replaceAll('\0', '');
}
