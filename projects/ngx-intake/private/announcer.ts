import { EnvironmentInjector, inject } from '@angular/core';

const QUIET_MS = 2000;

/** Gives a function that tells screen readers politely, and does not repeat itself on a held key. */
export function injectAnnouncer(): (message: string) => void {
  const injector = inject(EnvironmentInjector);
  let last = '';
  let quietUntil = 0;
  return (message) => {
    if (message === last && Date.now() < quietUntil) return;
    last = message;
    quietUntil = Date.now() + QUIET_MS;
    // The announcer weighs half as much as the field, and most visits never need it.
    void import('./live-announcer').then(({ announcePolitely }) => {
      if (!injector.destroyed) announcePolitely(injector, message);
    });
  };
}
