import { fontOptionsOf, fontProperties, type FontFormat } from '../../quill/blots/font-attributors';
import { formatCommand } from '../../quill/commands/built-in-commands';
import { runAtSelection } from '../../quill/input/run-at-selection';
import { allowedValuesOf, schemaOf } from '../../quill/schema/quill-schema';
import { valueOfFont, type FontOption } from '../../value/format-options';
import type { Action, Panel, PanelContext } from './panel';

const quillNames = ['small', 'large', 'huge', 'serif', 'monospace'] as const;

/** Builds the menu of font sizes or of fonts: those that the app lists, or else those that the format allows. */
export function fontMenu(context: PanelContext, format: FontFormat): Panel {
  const { quill, range, formats, settings, label, labels } = context;
  const options = fontOptionsOf(format, settings) ?? allowedValuesOf(quill, format);
  const set = (value: unknown): void => runAtSelection(quill, formatCommand(format, value));
  const labelOf = (option: FontOption): string => {
    if (typeof option !== 'string') return option.label;
    const name = quillNames.find((each) => each === option);
    return name ? labels[name] : option.split(',')[0].replace(/["']/g, '');
  };
  const actions = options.flatMap((option): Action | [] => {
    // Quill's own lists have `false` for the default.
    const value = option && schemaOf(quill).normalise(format, valueOfFont(option));
    if (!value) return [];
    const preview = format === 'font' ? { [fontProperties.font]: String(value) } : undefined;
    return {
      label: labelOf(option),
      isChecked: formats[format] === value,
      preview,
      run: () => set(value),
    };
  });
  // The selection's formats leave out one that only a part of it has.
  const isUsed =
    !!formats[format] ||
    quill.getContents(range.index, range.length).ops.some(({ attributes }) => attributes?.[format]);
  return {
    kind: 'menu',
    label,
    actions: [{ label: labels.defaultFont, isChecked: !isUsed, run: () => set(false) }, ...actions],
  };
}
