/**
 * Keeps typing out of the text while the find bar downloads. It is meant for the bar, and would
 * replace the selected words. Returns a function that ends this and gives what was typed.
 */
export function holdKeys(root: HTMLElement): () => string {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const typed: string[] = [];
  const onKeydown = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (key === 'Escape') return listening.abort();
    // Windows reports AltGr as Ctrl with Alt.
    const isCharacter = [...key].length === 1 && !metaKey && (!ctrlKey || altKey);
    if (isCharacter) typed.push(key);
    else if (key === 'Backspace') typed.pop();
    else if (key !== 'Enter' && key !== 'Delete') return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const onPaste = (event: ClipboardEvent): void => {
    typed.push(event.clipboardData?.getData('text/plain').replace(/[\r\n]/g, '') ?? '');
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  // The root's own listeners were added earlier, so these go on its parent to come first.
  const container = root.parentElement!;
  container.addEventListener('keydown', onKeydown, options);
  container.addEventListener('paste', onPaste, options);
  container.addEventListener('pointerdown', () => listening.abort(), options);
  return () => {
    listening.abort();
    return typed.join('');
  };
}
