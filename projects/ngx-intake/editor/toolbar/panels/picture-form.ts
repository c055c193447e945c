import { addressFor } from '../../editing/addresses';
import { createState } from '../../editing/editor-state';
import { pictureAt, type Picture } from '../../editing/pictures';
import { readDocument } from '../../quill/blots/line-blots';
import { removeLink, setLink } from '../../quill/commands/link';
import { changePicture } from '../../quill/commands/picture';
import { asUndoStep } from '../../quill/commands/run-command';
import { schemaOf } from '../../quill/schema/quill-schema';
import { savedRange } from '../../quill/selection/ranges';
import type { Panel, PanelContext } from './panel';

/** Builds the form for the selected image's alt text, caption, alignment, width and link. */
export function pictureForm({ quill, range, labels, messages }: PanelContext): Panel {
  const schema = schemaOf(quill);
  const picture = pictureAt(createState(readDocument(quill), range))!;
  const address = (picture.link ? schema.linkFor(picture.link)?.href : '') ?? '';
  const alignments = [
    ['', labels.none],
    ['left', labels.left],
    ['center', labels.center],
    ['right', labels.right],
  ] as const;
  return {
    kind: 'form',
    label: labels.editPicture,
    fields: [
      { name: 'alt', label: labels.altText, value: picture.alt },
      ...(schema.supportsNesting
        ? [{ name: 'caption', label: labels.caption, value: picture.caption }]
        : []),
      {
        name: 'align',
        label: labels.alignment,
        value: picture.align,
        options: alignments.filter(([value]) => value !== 'center' || schema.kindOf('align')),
      },
      { name: 'width', label: labels.pictureWidth, value: picture.width, limits: [1, 10_000] },
      ...(schema.kindOf('link')
        ? [{ name: 'link', label: messages.linkAddress, value: address }]
        : []),
    ],
    actions: [],
    apply({ alt, caption = '', align, width, link: typed = '' }) {
      const isRelinked = typed !== address;
      const link = addressFor(typed.trim());
      if (isRelinked && typed.trim() && !(link && schema.linkFor(link)))
        return messages.linkInvalid;
      return asUndoStep(quill, () => {
        changePicture(quill, {
          alt: alt === picture.alt ? alt : alt.trim(),
          caption: caption === picture.caption ? caption : caption.trim(),
          align: align as Picture['align'],
          width: Number(width) || undefined,
        });
        if (isRelinked && link) setLink(quill, link, '');
        else if (isRelinked) removeLink(quill);
        // The next key would replace a picture that stayed selected.
        quill.setSelection(savedRange(quill).index + 1, 0, 'user');
      });
    },
  };
}
