/**
 * Whether the browser fails to decode an image. Where there is no decoder to ask, as in jsdom, no
 * image counts as broken. An `<img>` is not used, because it loads as soon as the header is sound,
 * and a Content Security Policy can block it.
 */
export async function isBrokenImage(image: Blob): Promise<boolean> {
  try {
    (await createImageBitmap(image)).close();
    return false;
  } catch (cause) {
    // Any other error is about the environment, and says nothing about the image.
    return (cause as Error | undefined)?.name === 'InvalidStateError';
  }
}
