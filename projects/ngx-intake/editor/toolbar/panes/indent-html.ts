import {
  serializeLineContent,
  skeletonOf,
  type NestedLine,
  type SerializeOptions,
} from 'ngx-intake/private/document';
import { tagsOf } from '../../sources/tags';

/**
 * Serializes lines as the value does, with each block on a row of its own and indented by its depth.
 * White space goes only beside the tags of blocks, where HTML ignores it, and never into a line.
 */
export function toIndentedHtml(lines: readonly NestedLine[], options: SerializeOptions): string {
  /** For each open element, whether it holds a block. Its end tag then gets a row of its own. */
  const open: boolean[] = [];
  let html = '';
  let followsBlock = false;
  const startRow = (): void => {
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
    for (const { name, start, end } of tagsOf(tags)) {
      // An empty `span` carries a second id of a line, and is part of that line.
      if (name === 'span' || name === '/span') continue;
      addInline(tags.slice(done, start));
      const tag = tags.slice(start, (done = end));
      if (name.startsWith('/')) {
        if (open.pop()) startRow();
        html += tag;
        followsBlock = true;
      } else {
        addBlock(tag);
        if (name === 'col') continue;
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
