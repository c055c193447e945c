import type Quill from 'quill';
import { formatsAt } from '../../quill/commands/active-formats';
import { setFormat } from '../../quill/commands/set-format';
import { runAtSelection } from '../../quill/input/run-at-selection';
import { allowsFormat } from '../../quill/schema/quill-schema';
import type { Action, Panel, PanelContext } from './panel';

const styleFormats = ['header', 'code-block', 'blockquote'];

/** Builds the menu that makes the selected lines paragraphs, headings, a quote or code. */
export function styleMenu({
  quill,
  range,
  formats,
  label,
  labels,
  toolLabel,
}: PanelContext): Panel {
  const style = (
    name: string,
    format: string,
    value: unknown,
    preview: Action['preview'],
  ): Action[] => {
    const isChecked = value === true ? !!formats[format] : formats[format] === value;
    // Choosing Code again must not take away the block's language.
    const run = (): void =>
      runAtSelection(quill, { run: () => isChecked || setFormat(quill, format, value) });
    return allowsFormat(quill, format) ? [{ label: name, isChecked, preview, run }] : [];
  };
  // The selection's formats leave out those that only some of its lines have.
  const selected = range.length
    ? quill.getContents(range.index, range.length).ops.map(({ attributes }) => attributes ?? {})
    : [];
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
        isChecked: [formats, ...selected].every(
          (each) => !styleFormats.some((format) => each[format]),
        ),
        run: () => runAtSelection(quill, { run: makeParagraphs }),
      },
      ...headings.flatMap((name, index) =>
        style(name, 'header', index + 1, { fontWeight: 'bold', fontSize: `${140 - index * 10}%` }),
      ),
      ...style(toolLabel('blockquote'), 'blockquote', true, {}),
      ...style(toolLabel('codeBlock'), 'code-block', true, { fontFamily: 'monospace' }),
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
