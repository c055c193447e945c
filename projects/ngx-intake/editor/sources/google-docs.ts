/**
 * Undoes two quirks of Google Docs: it wraps a copy in a `b` that is not bold, and draws each check
 * box as an image.
 */
export function tidyGoogleDocs(body: HTMLElement): void {
  for (const wrapper of body.querySelectorAll('b[id^="docs-internal-guid"]'))
    wrapper.setAttribute('style', 'font-weight:normal');
  for (const box of body.querySelectorAll('li[aria-checked] > img[aria-roledescription]'))
    box.remove();
}
