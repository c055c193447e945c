const QUIET_MS = 2000;

let region: HTMLElement | undefined;

/**
 * Returns a function that announces a message to screen readers through a polite live region. It
 * skips a message that it has just announced, so that a held key does not repeat it.
 *
 * The CDK's `LiveAnnouncer` would add half again to a field's bundle size, even if loaded lazily,
 * because it keeps Angular's HTML sanitiser in the start-up bundle.
 */
export function createAnnouncer(source: Element): (message: string) => void {
  let last = '';
  let quietUntil = 0;
  return (message) => {
    if (message === last && Date.now() < quietUntil) return;
    last = message;
    quietUntil = Date.now() + QUIET_MS;
    const element = (region ??= document.createElement('div'));
    element.setAttribute('aria-live', 'polite');
    // A Content-Security-Policy can block a `style` attribute, but not styles set through the
    // CSSOM.
    element.style.cssText = 'position:fixed;top:0;width:1px;height:1px;clip-path:inset(50%)';
    element.textContent = '';
    // Screen readers ignore everything outside an open modal dialog, so the region moves into it.
    (source.closest('dialog,[role=dialog]') ?? document.body).append(element);
    // A screen reader announces only changes to a region that it already knows, so the text comes
    // later.
    setTimeout(() => (element.textContent = message), 100);
  };
}
