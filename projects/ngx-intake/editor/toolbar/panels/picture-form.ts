import { addressFor } from '../../editing/addresses';
import { createState } from '../../editing/editor-state';
import { editPicture, pictureAt, type Picture } from '../../editing/pictures';
import { readDocument } from '../../quill/blots/line-blots';
import { schemaOf } from '../../quill/schema/quill-schema';
import { savedRange } from '../../quill/selection/ranges';
import type { Panel, PanelContext } from './panel';

/** Changes the selected picture, which stays selected. */
export function changePicture(
  { quill, run }: Pick<PanelContext, 'quill' | 'run'>,
  changes: Partial<Picture>,
): void {
  run((state) => editPicture(state, changes));
  quill.setSelection(savedRange(quill).index, 1, 'user');
}

export function pictureForm(context: PanelContext): Panel {
  const { quill, range, labels, messages } = context;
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
      const link = typed === address ? picture.link : addressFor(typed.trim());
      if (typed.trim() && !(link && schema.linkFor(link))) return messages.linkInvalid;
      return changePicture(context, {
        alt: alt.trim(),
        caption: caption.trim(),
        align: align as Picture['align'],
        width: Number(width) || undefined,
        link,
      });
    },
  };
}
