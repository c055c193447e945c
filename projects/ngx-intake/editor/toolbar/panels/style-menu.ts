import type Quill from 'quill';
import { formatsAt } from '../../quill/commands/active-formats';
import { setFormat } from '../../quill/commands/set-format';
import { runAtSelection } from '../../quill/input/run-at-selection';
import { allowsFormat } from '../../quill/schema/quill-schema';
import { blockStylesAt, textStyleActions } from './markup-style-actions';
import type { Action, Panel, PanelContext } from './panel';

const styleFormats = ['header', 'code-block', 'blockquote'];

/** Builds the menu that makes the selected lines paragraphs, headings, a quote or code, and applies the app's styles. */
export function styleMenu(context: PanelContext): Panel {
  const { quill, range, formats, label, labels, toolLabel } = context;
  const blockStyles = blockStylesAt(context);
  const style = (
    name: string,
    format: string,
    value: unknown,
    preview: Action['preview'],
  ): Action[] => {
    const isSet = value === true ? !!formats[format] : formats[format] === value;
    // A heading or code takes the place of an app's line style. A quote stands around it.
    const replacesStyle = format !== 'blockquote' && blockStyles.hasLineStyle;
    const isChecked = isSet && !replacesStyle;
    const apply = (): void => {
      if (replacesStyle) blockStyles.removeLineStyles();
      // Choosing Code again must not take away the block's language.
      if (!isSet) setFormat(quill, format, value);
    };
    const run = (): void => runAtSelection(quill, { run: apply });
    return allowsFormat(quill, format) ? [{ label: name, isChecked, preview, run }] : [];
  };
  // The selection's formats leave out those that only some of its lines have.
  const selected = range.length
    ? quill.getContents(range.index, range.length).ops.map(({ attributes }) => attributes ?? {})
    : [];
  const isPlain =
    !blockStyles.hasLineStyle &&
    [formats, ...selected].every((each) => !styleFormats.some((format) => each[format]));
  // A heading in a callout can become a paragraph of that callout, so the box goes only when nothing else is left.
  const removeStyles = (): void => {
    if (isPlain) blockStyles.removeBoxStyle();
    blockStyles.removeLineStyles();
    makeParagraphs(quill);
  };
  const headings = [
    ...['heading1', 'heading2', 'heading3'].map(toolLabel),
    labels.heading4,
    labels.heading5,
    labels.heading6,
  ];
  return {
    kind: 'menu',
    label,
    actions: [
      {
        label: labels.paragraph,
        isChecked: isPlain && !blockStyles.hasBoxStyle,
        run: () => runAtSelection(quill, { run: removeStyles }),
      },
      ...headings.flatMap((name, index) =>
        style(name, 'header', index + 1, { fontWeight: 'bold', fontSize: `${140 - index * 10}%` }),
      ),
      ...style(toolLabel('blockquote'), 'blockquote', true, {}),
      ...style(toolLabel('codeBlock'), 'code-block', true, { fontFamily: 'monospace' }),
      ...blockStyles.actions,
      ...textStyleActions(context),
    ],
  };
}

function makeParagraphs(quill: Quill): void {
  for (const format of styleFormats) {
    const range = quill.getSelection(true);
    // The formats of a range leave out those that only some of its lines have.
    const isUsed = range.length > 0 || formatsAt(quill, range)[format];
    if (isUsed && allowsFormat(quill, format)) setFormat(quill, format, false);
  }
}
