import type { EditorOp } from '../model/ops';
import { classesOf, cssLengthOf, type Style } from './parse-style';
import { isBlock } from './visibility';

/** Returns the side that an image or a figure floats to, or `center` if it is centred. */
export function placementOf(element: Element, style: Style): string | undefined {
  const float = style.get('float') ?? element.getAttribute('align')?.toLowerCase();
  if (float === 'left' || float === 'right') return float;
  // CKEditor, TinyMCE and WordPress set the placement with these classes.
  const named = /(?:^|\s)(?:image-style-(?:align-)?|align-?)(left|right|center|side)(?:\s|$)/.exec(
    element.getAttribute('class') ?? '',
  )?.[1];
  if (named) return named === 'side' ? 'right' : named;
  const [top, right = top, , left = right] = style.get('margin')?.split(/\s+/) ?? [];
  const isBetween =
    (style.get('margin-left') ?? left) === 'auto' &&
    (style.get('margin-right') ?? right) === 'auto';
  return isBetween && isBlock(element, style) ? 'center' : undefined;
}

/** Returns the op for an element that is an image, a video or a formula. */
export function standardEmbedOf(element: Element, style: Style): EditorOp | undefined {
  const { localName: tag } = element;
  if (tag !== 'img' && tag !== 'iframe') return formulaOf(element);
  const source = element.getAttribute('src') ?? '';
  const size = (side: string): string | undefined =>
    element.getAttribute(side) ?? cssLengthOf(style.get(side))?.match(/^[\d.]+(?=px)|.*%/)?.[0];
  const attributes = { width: size('width'), height: size('height') };
  const [alt, title, sandbox] = ['alt', 'title', 'sandbox'].map((name) =>
    element.getAttribute(name),
  );
  // An empty sandbox is the strictest, and a delta would drop an empty string.
  if (tag === 'iframe')
    return {
      insert: { video: source },
      attributes: { ...attributes, title, sandbox: sandbox === '' || sandbox },
    };
  const float = placementOf(element, style)?.match(/left|right/)?.[0];
  return { insert: { image: source }, attributes: { ...attributes, alt, title, float } };
}

function formulaOf(element: Element): EditorOp | undefined {
  if (!element.hasAttributes()) return undefined;
  if (classesOf(element).includes('ql-formula'))
    return { insert: { formula: element.getAttribute('data-value') ?? '' } };
  const formula = element.getAttribute('data-formula');
  return formula ? { insert: { formula } } : undefined;
}
