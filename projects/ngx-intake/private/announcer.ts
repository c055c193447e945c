const QUIET_MS = 2000;

let region: HTMLElement | undefined;

/**
 * Gives a function that tells screen readers politely, and does not repeat itself on a held key.
 * The CDK's `LiveAnnouncer` would make a field half as heavy again, even if loaded lazily, since
 * it keeps Angular's HTML sanitiser in the start-up bundle.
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
    // Styles set by script need no leave from a Content-Security-Policy.
    element.style.cssText = 'position:fixed;top:0;width:1px;height:1px;clip-path:inset(50%)';
    element.textContent = '';
    // What stands outside a modal dialog is not read.
    (source.closest('dialog,[role=dialog]') ?? document.body).append(element);
    // A screen reader must have seen the empty region to notice its text.
    setTimeout(() => (element.textContent = message), 100);
  };
}
