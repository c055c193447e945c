import {
  inlineTags,
  serializeLineContent,
  skeletonOf,
  type NestedLine,
  type SerializeOptions,
} from 'ngx-intake/private/document';
import { tagsOf } from '../../sources/tags';

const keepsWhiteSpace = /white-space[\w-]*\s*:\s*(pre|break-spaces)/i;

/**
 * Serializes lines as the value does, with each block on a row of its own and indented by its depth.
 * White space goes only beside the tags of blocks, where HTML ignores it, and never into a line.
 */
export function toIndentedHtml(lines: readonly NestedLine[], options: SerializeOptions): string {
  /** For each open element, whether it holds a block. Its end tag then gets a row of its own. */
  const open: boolean[] = [];
  let html = '';
  let followsBlock = false;
  /** The depth of the outermost open element whose style keeps white space. It gets no rows. */
  let literalDepth = Infinity;
  const startRow = (): void => {
    if (open.length > literalDepth) return;
    if (open.length) open[open.length - 1] = true;
    if (html) html += `\n${'  '.repeat(open.length)}`;
    followsBlock = false;
  };
  const addInline = (content: string): void => {
    if (content && followsBlock) startRow();
    html += content;
  };
  const addBlock = (content: string): void => {
    startRow();
    html += content;
    followsBlock = true;
  };
  const addTags = (tags: string): void => {
    let done = 0;
    for (const { name, rest, start, end } of tagsOf(tags)) {
      // These are part of a line, as the `code` of a `pre` or the `span` of a second id is.
      if (name === 'br' || inlineTags.has(name.replace('/', ''))) continue;
      addInline(tags.slice(done, start));
      const tag = tags.slice(start, (done = end));
      if (name.startsWith('/')) {
        if (open.pop()) startRow();
        if (open.length === literalDepth) literalDepth = Infinity;
        html += tag;
        followsBlock = true;
      } else {
        addBlock(tag);
        if (name === 'col' || name === '!') continue;
        if (keepsWhiteSpace.test(rest)) literalDepth = Math.min(literalDepth, open.length);
        open.push(false);
        followsBlock = false;
      }
    }
    addInline(tags.slice(done));
  };

  const { tagsBetweenLines, fillers } = skeletonOf(lines, options);
  lines.forEach((line, index) => {
    addTags(tagsBetweenLines[index]);
    const content = serializeLineContent(line, options) || fillers[index];
    if (line.isEmbed) addBlock(content);
    else addInline(content);
  });
  addTags(tagsBetweenLines.at(-1)!);
  return html;
}
