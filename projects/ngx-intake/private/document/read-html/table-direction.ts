import { isInRightToLeftTable } from '../model/boxes';
import { styleOf } from './parse-style';
import type { ReadContext } from './read-context';

const directions = new WeakMap<Element, string | undefined>();

/**
 * Returns the direction that orders a table's columns, whether it is the table's own or inherited.
 * Programs write `ltr` on every table, so that is kept only inside a right-to-left table.
 */
export function directionOfTable(
  table: Element,
  { path, foreign, literal }: ReadContext,
): 'rtl' | 'ltr' | undefined {
  let given: string | undefined;
  // The editor's own DOM is in the app's page, whose direction is no part of the document.
  for (let at: Element | null = table; at && !given; at = literal ? null : at.parentElement)
    given = literal ? directionOf(at, foreign) : cachedDirectionOf(at, foreign);
  if (given === 'rtl') return given;
  return given && isInRightToLeftTable(path) ? 'ltr' : undefined;
}

/** Many tables can share an ancestor, and resolving its `auto` may search all of its text. */
function cachedDirectionOf(element: Element, foreign: boolean | undefined): string | undefined {
  if (!directions.has(element)) directions.set(element, directionOf(element, foreign));
  return directions.get(element);
}

function directionOf(element: Element, foreign: boolean | undefined): string | undefined {
  // In an editor's value, an item's style is the format of its own line and not of its sub-items.
  const styled = foreign || element.localName !== 'li' ? styleOf(element).get('direction') : '';
  const given = styled || element.getAttribute('dir')?.toLowerCase();
  if (given === 'auto') return element.matches(':dir(rtl)') ? 'rtl' : 'ltr';
  return given === 'rtl' || given === 'ltr' ? given : undefined;
}
