import { LEGAL, type Numbering } from 'ngx-intake/private/document';
import { createState, type EditorState } from '../../editing/editor-state';
import { formatLines, setLanguage } from '../../editing/line-formats';
import { countAt, numberingAfterLast, renumber } from '../../editing/list-items';
import { readDocument } from '../../quill/blots/line-blots';
import { schemaOf } from '../../quill/schema/quill-schema';
import { restoreFocus } from '../../quill/selection/ranges';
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

/** A menu of colours. A ground is translucent, so that text reads on it in a light theme and in a dark one. */
export function colourMenu(
  { labels }: PanelContext,
  label: string,
  isGround: boolean,
  set: (colour?: string) => void,
): Panel {
  const names = (Object.keys(hues) as (keyof typeof hues)[]).filter(
    (name) => isGround || name !== 'yellow',
  );
  const actions = names.map((name): Action => {
    const swatch = isGround
      ? `rgba(${hues[name].join(', ')}, 0.35)`
      : `rgb(${hues[name].join(', ')})`;
    return { label: labels[name], swatch, run: () => set(swatch) };
  });
  return { kind: 'menu', label, actions: [...actions, { label: labels.none, run: () => set() }] };
}

export function textColours(context: PanelContext, format: 'color' | 'background'): Panel {
  return colourMenu(context, context.label, format === 'background', (colour) => {
    const { quill } = context;
    restoreFocus(quill);
    quill.history.cutoff();
    quill.format(format, colour ?? false, 'user');
    quill.history.cutoff();
  });
}

const numberStyles = [
  ['1', '1, 2, 3'],
  ['a', 'a, b, c'],
  ['A', 'A, B, C'],
  ['i', 'i, ii, iii'],
  ['I', 'I, II, III'],
  [LEGAL, '1.1, 1.2'],
] as const;

/** Outside a numbered list, it makes one. */
export function numberingForm({ quill, range, label, labels, run }: PanelContext): Panel {
  const listed = (state: EditorState): EditorState => ({
    ...state,
    ...(!countAt(state) && formatLines(state, 'list', 'ordered', schemaOf(quill))),
  });
  const now = listed(createState(readDocument(quill), range));
  const { start = 1, type = '1' } = countAt(now)?.numbering ?? {};
  const onward = numberingAfterLast(now);
  const set = (numbering: Numbering): void => run((state) => renumber(listed(state), numbering));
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

/** Outside code, it makes a block of it. */
export function languageMenu({ quill, range, label, labels, run }: PanelContext): Panel {
  const now = quill.getFormat(range.index)['code-block'];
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
