import DOMPurify from 'dompurify';

let instance: typeof DOMPurify | undefined;

/**
 * Runs `use` with the library's DOMPurify, and then removes the hooks that it added. There is one
 * instance, because each would ask for a Trusted Types policy. It is not the global one, whose hooks
 * and settings belong to the app.
 */
export function withPurifier<T>(use: (purifier: typeof DOMPurify) => T): T {
  const purifier = (instance ??= DOMPurify(window));
  try {
    return use(purifier);
  } finally {
    purifier.removeAllHooks();
    purifier.removed.length = 0;
  }
}
