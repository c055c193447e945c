export const isMac = /Mac|iP/.test(globalThis.navigator?.platform ?? '');

/** On a Mac, Option+0 types a character. */
export const helpShortcut = isMac ? 'Mod+/' : 'Alt+0';

/** A shortcut such as `Mod+B`, as the keys of this device are labelled. */
export function showShortcut(shortcut: string): string {
  return shortcut.replaceAll('Mod+', isMac ? '⌘' : 'Ctrl+');
}

/** The tool that a key in the editor asks for, among those that open something. */
export function toolForKey(event: KeyboardEvent): 'link' | 'find' | 'help' | 'toolbar' | undefined {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (altKey) {
    if (ctrlKey || metaKey || shiftKey) return undefined;
    if (key === 'F10') return 'toolbar';
    // Alt with the digits of the number pad types a character on Windows.
    return !isMac && (code ? code === 'Digit0' : key === '0') ? 'help' : undefined;
  }
  if (!(isMac ? metaKey : ctrlKey)) return undefined;
  if (isMac && key === '/') return 'help';
  if (shiftKey) return undefined;
  // A layout with no Latin letters has its shortcuts where QWERTY has them.
  const letter = /^[ -~]$/.test(key) ? key.toUpperCase() : code.replace('Key', '');
  return ({ K: 'link', F: 'find' } as const)[letter];
}
