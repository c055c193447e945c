import type { FileDropTarget } from './clipboard/drop-at-selection';

/**
 * Handles files that are dropped anywhere on `element`, unless something inside it has handled
 * them. The browser would open such a file in place of the page. While there is no target, as
 * before Quill has loaded, the drop is refused.
 */
export function handleFileDrops(
  element: HTMLElement,
  target: () => FileDropTarget | undefined,
): void {
  const listener = (event: DragEvent): void => {
    const data = event.dataTransfer;
    if (event.defaultPrevented || !data?.types.includes('Files')) return;
    event.preventDefault();
    const isAccepted = target()?.accepts(data);
    if (event.type === 'dragover') data.dropEffect = isAccepted ? 'copy' : 'none';
    else if (event.type === 'drop' && isAccepted) target()!.insert(data);
  };
  for (const type of ['dragenter', 'dragover', 'drop'] as const)
    element.addEventListener(type, listener);
}
