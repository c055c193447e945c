/** A tag or a comment found by scanning HTML source text. */
export interface Tag {
  /**
   * The tag name in lower case. It is `/p` for an end tag, and `!` for a comment or a declaration.
   */
  readonly name: string;
  /** What follows the name: the attributes, or a comment's text. */
  readonly rest: string;
  /** The text inside `style`, `script` and the like. */
  readonly content?: string;
  readonly start: number;
  readonly end: number;
}

const rawText = ['script', 'style', 'textarea', 'title', 'iframe', 'xmp'];

/**
 * Yields the tags of some HTML in one pass, without building a DOM. Use it for what must be known
 * before parsing, and for comments and style sheets, which sanitizing removes. The results are
 * untrusted.
 */
export function* tagsOf(html: string): Generator<Tag> {
  const opening = /<(!--|[!?]|\/?[a-z][^\s/>]*)/gi;
  for (let match = opening.exec(html); match; match = opening.exec(html)) {
    const from = opening.lastIndex;
    const isComment = match[1] === '!--';
    const name = /^[!?]/.test(match[1]) ? '!' : match[1].toLowerCase();
    const close = isComment ? html.indexOf('-->', from - 2) : endOfTag(html, from);
    if (close < 0) return;
    let end = close + (isComment ? 3 : 1);
    let content: string | undefined;
    if (rawText.includes(name)) {
      const closing = new RegExp(`</${name}[^<>]*>|$`, 'gi');
      closing.lastIndex = end;
      content = html.slice(end, closing.exec(html)!.index);
      end = closing.lastIndex;
    }
    opening.lastIndex = end;
    yield { name, rest: html.slice(from, close), content, start: match.index, end };
  }
}

const tagStop = />|=\s*(["'])/g;

function endOfTag(html: string, from: number): number {
  tagStop.lastIndex = from;
  for (let match = tagStop.exec(html); match; match = tagStop.exec(html)) {
    if (!match[1]) return match.index;
    tagStop.lastIndex = html.indexOf(match[1], tagStop.lastIndex) + 1;
    if (!tagStop.lastIndex) break;
  }
  return -1;
}

export function imageTags(html: string): Tag[] {
  const images: Tag[] = [];
  for (const tag of tagsOf(html)) if (tag.name === 'img') images.push(tag);
  return images;
}

export function attributeOf({ rest }: Tag, name: string): string | undefined {
  for (const [, key, ...values] of rest.matchAll(
    /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g,
  )) {
    if (key.toLowerCase() === name)
      return (values.find(Boolean) ?? '').trim().replaceAll('&amp;', '&');
  }
  return undefined;
}
