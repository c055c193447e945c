import { allowsFormat } from '../quill/schema/quill-schema';
import type { BuiltInTool } from './buttons/built-in-tools';
import { helpShortcut, showShortcut } from './buttons/shortcuts';
import type { Panel, PanelContext } from './panels/panel';

/** Builds the list of the keys that work in this editor, among them those of `tools`. */
export function keyboardHelp(
  { quill, labels }: PanelContext,
  tools: readonly BuiltInTool[],
): Panel {
  const all: Pick<BuiltInTool, 'label' | 'shortcut' | 'format'>[] = [
    { label: labels.goToToolbar, shortcut: 'Alt+F10' },
    { label: labels.goToText, shortcut: 'Esc' },
    ...tools,
    { label: labels.lineBreak, shortcut: 'Shift+Enter' },
    { label: labels.tickTask, shortcut: 'Mod+Enter', format: 'list' },
    { label: labels.nextCell, shortcut: 'Tab, Shift+Tab', format: 'table' },
    { label: labels.pasteText, shortcut: 'Mod+Shift+V' },
    { label: labels.keyboardHelp, shortcut: helpShortcut },
  ];
  return {
    kind: 'help',
    label: labels.keyboardHelp,
    actions: [],
    keys: all
      .filter(({ shortcut, format }) => shortcut && (!format || allowsFormat(quill, format)))
      .map(({ label, shortcut }) => [label, showShortcut(shortcut!)]),
  };
}
