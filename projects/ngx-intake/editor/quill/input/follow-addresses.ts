import type { EditorOp } from 'ngx-intake/private/document';
import type Quill from 'quill';
import type { Delta } from 'quill';
import type { ChangeOp } from '../../editing/diff-lines';
import { addressOfText, editedAddresses, type EditedAddress } from '../../editing/edited-addresses';
import { createDelta, isComposing } from '../internals';
import { markAsCommand } from '../patches/apply-delta';
import { isUndoOrRedo } from '../patches/history';
import { asPartOfLastStep } from '../patches/join-steps';
import { schemaOf } from '../schema/quill-schema';

/** Makes a link that shows its own address lead to what the person changes that text to. */
export function followAddresses(quill: Quill): void {
  let open: readonly EditedAddress[] = [];
  let isFollowing = false;

  const follow = (): void => {
    const change = createDelta(quill);
    for (const edited of open) {
      const [address, length] = addressOfText(edited);
      const link = schemaOf(quill).linkFor(address) ? address : edited.link;
      const { linkAttributes } = edited;
      change.retain(edited.start - change.length());
      change.retain(length, linkAttributes ? { link, linkAttributes } : { link });
    }
    isFollowing = true;
    try {
      asPartOfLastStep(quill, () => quill.updateContents(markAsCommand(change), 'user'));
    } finally {
      isFollowing = false;
    }
  };

  quill.on('text-change', (change: Delta, before: Delta, source: string) => {
    if (isFollowing) return;
    // Some packages announce a change with no delta.
    const isEdit = source === 'user' && !!change.ops && !isUndoOrRedo(quill);
    const found = (open = isEdit
      ? editedAddresses(before.ops as EditorOp[], change.ops as ChangeOp[], open)
      : []);
    // Other listeners must hear of the key before they hear of its effect.
    if (found.length)
      queueMicrotask(() => found === open && quill.isEnabled() && !isComposing(quill) && follow());
  });
}
