import type { Box } from '../model/boxes';
import type { Formats } from '../model/ops';
import { validateBox } from '../model/validate-boxes';
import { placementOf } from './embeds';
import { cssLengthOf, type Style } from './parse-style';

/** Returns the box of a `figure`. `layout` has the alignment that it inherits. */
export function figureBox(element: Element, style: Style, layout: Formats): Box {
  const placement = placementOf(element, style);
  const align = placement === 'center' ? placement : (layout['align'] as string | undefined);
  return validateBox({
    box: 'figure',
    align,
    float: placement,
    width: cssLengthOf(style.get('width')),
  });
}
