import { idsOf } from 'ngx-intake/private/document';
import type Quill from 'quill';
import { indexOfPosition, startOf } from '../../editing/editor-state';
import { readDocument } from '../../quill/blots/line-blots';
import { removeLink } from '../../quill/commands/link';
import type { Panel, PanelContext } from './panel';

/** Builds the bar that opens, edits or removes the link at the caret. */
export function linkBar(
  { quill, labels, messages }: PanelContext,
  address: string,
  edit: () => void,
): Panel {
  const follow = (): string | void =>
    goToPlace(quill, address.slice(1)) ? undefined : labels.placeMissing;
  return {
    kind: 'bar',
    label: messages.linkAddress,
    link: { address, label: labels.openLink, follow: address.startsWith('#') ? follow : undefined },
    actions: [
      { label: labels.editLink, run: edit },
      { label: messages.linkRemove, run: () => removeLink(quill) },
    ],
  };
}

/** Goes where a browser would for `#fragment`, in the text or else on the page. Returns whether there is such a place. */
function goToPlace(quill: Quill, fragment: string): boolean {
  const ids = [fragment, decoded(fragment)];
  const lines = readDocument(quill);
  const found = lines.findIndex((line) => idsOf(line).some((id) => ids.includes(id)));
  const onPage = ids.map((id) => quill.root.ownerDocument.getElementById(id)).find(Boolean);
  if (found < 0 && onPage) onPage.scrollIntoView();
  else if (found >= 0 || /^(top)?$/i.test(fragment))
    quill.setSelection(indexOfPosition(lines, startOf(Math.max(found, 0))), 0, 'user');
  else return false;
  return true;
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
