import {
  provideZoneChangeDetection,
  type ApplicationConfig,
  type ApplicationRef,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

let app: ApplicationRef | undefined;

/** Replaces the running app with a new one, with zone.js if the address has `?zone`. */
export async function mount<T>(
  root: Type<T>,
  providers: ApplicationConfig['providers'],
): Promise<T> {
  const zoned = location.search.includes('zone');
  if (zoned) await import('./zone');
  app?.destroy();
  document.querySelector('test-page')?.remove();
  document.querySelector('main')!.append(document.createElement('test-page'));
  app = await bootstrapApplication(root, {
    providers: [...providers, zoned ? provideZoneChangeDetection() : []],
  });
  await app.whenStable();
  return app.components[0].instance;
}

/** Resolves once change detection has caught up. */
export async function settled(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve));
  await app?.whenStable();
}

/** What the page has logged or thrown as an error. */
export const pageErrors: string[] = [];
const logError = console.error;
console.error = (...parts) => {
  pageErrors.push(parts.join(' '));
  logError(...parts);
};
addEventListener('error', (event) => pageErrors.push(event.message));
addEventListener('unhandledrejection', (event) => pageErrors.push(String(event.reason)));
