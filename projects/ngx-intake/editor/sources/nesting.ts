import { tagsOf } from './tags';

const neverNests =
  /^(!|area|base|body|br|col|embed|head|hr|html|img|input|link|meta|param|source|track|wbr)$/;
const closesItself = /^(p|li|d[dt]|t[dhr]|tbody|thead|tfoot|option|a)$/;
const isInline = /^\/(span|font|[abius]|em|strong|code|label|small|su[bp])$/;
const startsScope = /^([oud]l|table|select)$/;

/**
 * Whether HTML is nested more than `limit` elements deep. This is checked before parsing, because
 * parsing takes time quadratic in the depth.
 */
export function isNestedDeeperThan(html: string, limit: number): boolean {
  const open: string[] = [];
  for (const { name, rest, content } of tagsOf(html)) {
    if (name.startsWith('/')) {
      const index = open.lastIndexOf(name.slice(1));
      // The end tag of an inline element does not close the blocks inside it.
      if (index >= 0) open.splice(index, isInline.test(name) ? 1 : Infinity);
      continue;
    }
    // `/>` does not close an HTML element, but it does in SVG, MathML and Office's namespaced tags.
    const isClosed =
      rest.endsWith('/') && (name.includes(':') || open.includes('svg') || open.includes('math'));
    if (neverNests.test(name) || isClosed || content !== undefined) continue;
    if (closesItself.test(name)) {
      const index = open.findLastIndex((each) => each === name || startsScope.test(each));
      if (open[index] === name) open.length = index;
    }
    if (open.push(name) > limit) return true;
  }
  return false;
}
