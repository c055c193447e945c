/**
 * Moves focus along a row of buttons for the Left, Right, Home and End keys. Using the CDK's
 * `FocusKeyManager` instead would add 4 kB to the editor's bundle.
 */
export function moveAmong(buttons: readonly HTMLElement[], event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  const button = event.currentTarget as HTMLElement;
  const here = buttons.indexOf(button);
  const right = getComputedStyle(button).direction === 'rtl' ? -1 : 1;
  const index = { ArrowRight: here + right, ArrowLeft: here - right, Home: 0, End: -1 }[key];
  if (index === undefined || altKey || ctrlKey || metaKey || shiftKey) return;
  event.preventDefault();
  buttons.at(index % buttons.length)!.focus();
}
