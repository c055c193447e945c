import type Quill from 'quill';
import { addressFor } from '../../editing/addresses';
import {
  builtInCommands,
  formatCommand,
  type CommandName,
  type EditorCommand,
} from '../commands/built-in-commands';
import { setLink } from '../commands/link';
import { setDirection } from '../commands/set-format';
import { isComposing } from '../internals';
import { allowsFormat, schemaOf } from '../schema/quill-schema';
import { runAtSelection } from './run-at-selection';

const commandsByType: Partial<Record<string, CommandName>> = {
  formatBold: 'bold',
  formatItalic: 'italic',
  formatUnderline: 'underline',
  formatStrikeThrough: 'strike',
  formatSuperscript: 'superscript',
  formatSubscript: 'subscript',
  formatJustifyFull: 'justify',
  formatJustifyCenter: 'alignCenter',
  formatJustifyRight: 'alignRight',
  formatJustifyLeft: 'alignLeft',
  formatIndent: 'indent',
  formatOutdent: 'outdent',
  formatRemove: 'clean',
  insertOrderedList: 'orderedList',
  insertUnorderedList: 'bulletList',
  insertHorizontalRule: 'rule',
};

const formatsByType: Partial<Record<string, string>> = {
  formatFontColor: 'color',
  formatBackColor: 'background',
  formatFontName: 'font',
};

/**
 * Runs the editor's own command for an entry of the browser's format menu, such as Bold on a phone.
 * The browser would write markup of its own, and knows neither the allowed formats nor boxes.
 * Returns whether the event was such an entry.
 */
export function applyFormatEvent(quill: Quill, event: InputEvent): boolean {
  const { inputType: type, data } = event;
  const isFormat = type.startsWith('format') || type === 'insertLink' || !!commandsByType[type];
  if (!isFormat || !event.cancelable) return false;
  event.preventDefault();
  const command = commandFor(quill, type, data ?? '');
  const isAllowed = command && (!command.format || allowsFormat(quill, command.format));
  if (isAllowed && !isComposing(quill)) runAtSelection(quill, command);
  return true;
}

function commandFor(quill: Quill, type: string, data: string): EditorCommand | undefined {
  const [name, format] = [commandsByType[type], formatsByType[type]];
  if (name) return builtInCommands[name];
  if (format) {
    const value = data && schemaOf(quill).normalise(format, data);
    return value ? formatCommand(format, value) : undefined;
  }
  if (type === 'formatSetBlockTextDirection')
    return { format: 'direction', run: () => setDirection(quill, data) };
  const address = type === 'insertLink' && allowsFormat(quill, 'link') && addressFor(data.trim());
  return address && schemaOf(quill).linkFor(address)
    ? { run: () => setLink(quill, address, data.trim()) }
    : undefined;
}
