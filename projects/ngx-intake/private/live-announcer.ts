// A file of its own, so that importing it lazily brings this one class and not all of `a11y`.
import { LiveAnnouncer } from '@angular/cdk/a11y';
import { DOCUMENT, type Injector } from '@angular/core';

export function announcePolitely(injector: Injector, message: string): void {
  void injector.get(LiveAnnouncer).announce(message, 'polite');
  // The announcer counts on a style sheet that it does not load, and would show under the page.
  // Styles set by script need no leave from a Content-Security-Policy.
  const region = injector.get(DOCUMENT).querySelector<HTMLElement>('.cdk-live-announcer-element');
  if (!region || region.offsetWidth <= 1) return;
  const hidden = { position: 'fixed', top: '0', width: '1px', height: '1px', overflow: 'hidden' };
  Object.assign(region.style, hidden, { clipPath: 'inset(50%)', whiteSpace: 'nowrap' });
}
