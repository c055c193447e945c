import { LEGAL, type Numbering } from 'ngx-intake/private/document';
import { createState } from '../../editing/editor-state';
import { inNumberedList, setLanguage } from '../../editing/line-formats';
import { countAt, numberingAfterLast, renumber } from '../../editing/list-items';
import { readDocument } from '../../quill/blots/line-blots';
import { formatCommand } from '../../quill/commands/built-in-commands';
import { runAtSelection } from '../../quill/input/run-at-selection';
import { schemaOf } from '../../quill/schema/quill-schema';
import type { Action, Panel, PanelContext } from './panel';

const hues = {
  red: [211, 47, 47],
  orange: [204, 102, 0],
  yellow: [255, 214, 0],
  green: [46, 139, 60],
  blue: [33, 115, 220],
  purple: [156, 80, 200],
  grey: [120, 120, 120],
};

/**
 * Builds a menu of colours. Background colours are translucent, so that text stays readable in both
 * light and dark themes.
 */
export function colourMenu(
  { labels }: PanelContext,
  label: string,
  isBackground: boolean,
  set: (colour?: string) => void,
): Panel {
  const names = (Object.keys(hues) as (keyof typeof hues)[]).filter(
    (name) => isBackground || name !== 'yellow',
  );
  const actions = names.map((name): Action => {
    const swatch = isBackground
      ? `rgba(${hues[name].join(', ')}, 0.35)`
      : `rgb(${hues[name].join(', ')})`;
    return { label: labels[name], swatch, run: () => set(swatch) };
  });
  return { kind: 'menu', label, actions: [...actions, { label: labels.none, run: () => set() }] };
}

/** Builds the menu for the colour or the highlight of the selected text. */
export function textColours(context: PanelContext, format: 'color' | 'background'): Panel {
  return colourMenu(context, context.label, format === 'background', (colour) =>
    runAtSelection(context.quill, formatCommand(format, colour ?? false)),
  );
}

const numberStyles = [
  ['1', '1, 2, 3'],
  ['a', 'a, b, c'],
  ['A', 'A, B, C'],
  ['i', 'i, ii, iii'],
  ['I', 'I, II, III'],
  [LEGAL, '1.1, 1.2'],
] as const;

/**
 * Builds the form for a list's first number and numbering style. Applying the form outside a
 * numbered list creates one.
 */
export function numberingForm({ quill, range, label, labels, run }: PanelContext): Panel {
  const now = inNumberedList(createState(readDocument(quill), range), schemaOf(quill));
  const { start = 1, type = '1' } = countAt(now)?.numbering ?? {};
  const onward = numberingAfterLast(now);
  const set = (numbering: Numbering): void =>
    run((state, schema) => renumber(inNumberedList(state, schema), numbering));
  return {
    kind: 'form',
    label,
    fields: [
      {
        name: 'start',
        label: labels.firstNumber,
        value: start,
        limits: [0, 999_999],
        isRequired: true,
      },
      { name: 'type', label: labels.numberStyle, value: type, options: numberStyles },
    ],
    apply: (values) => set({ start: Number(values['start']), type: values['type'] }),
    actions: [{ label: labels.countOn, isDisabled: !onward, run: () => set(onward!) }],
  };
}

const languages = [
  'Bash',
  'C',
  'C++',
  'C#',
  'CSS',
  'Go',
  'HTML',
  'Java',
  'JavaScript',
  'JSON',
  'PHP',
  'Python',
  'Ruby',
  'Rust',
  'SQL',
  'TypeScript',
  'XML',
  'YAML',
];

/**
 * Builds the menu for a code block's language. Choosing a language outside a code block creates
 * one.
 */
export function languageMenu({ formats, label, labels, run }: PanelContext): Panel {
  const now = formats['code-block'];
  const action = (name: string, id: string): Action => ({
    label: name,
    isChecked: now === id,
    run: () => run((state, schema) => setLanguage(state, id, schema)),
  });
  const actions = languages.map((name) =>
    action(name, name.toLowerCase().replace('++', 'pp').replace('#', 's')),
  );
  return { kind: 'menu', label, actions: [action(labels.none, 'plain'), ...actions] };
}
