import { LimitError, type LimitsAndMessages } from '../reporting/limits';
import { typeOfBytes } from '../sources/image-data';
import { isBrokenImage } from './decoding';

/** Returns the image type that a blob's first bytes claim, if the editor takes that type. */
export async function imageTypeOf(blob: Blob): Promise<string | undefined> {
  // A dropped folder arrives as a `File` that cannot be read.
  const start = await blob
    .slice(0, 48)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return typeOfBytes(start);
}

/**
 * Returns an image as a `data:` URL, or `undefined` if the bytes are not in an image format that
 * browsers display, or cannot be decoded.
 */
export async function embedImage(
  blob: Blob,
  { limits, messages }: LimitsAndMessages,
): Promise<string | undefined> {
  const type = await imageTypeOf(blob);
  if (!type) return undefined;
  if (blob.size > limits.imageBytes)
    throw new LimitError(messages.imageTooLarge(limits.imageBytes));
  const image = blob.slice(0, blob.size, type);
  const [isBroken, address] = await Promise.all([isBrokenImage(image), addressOf(image)]);
  return isBroken ? undefined : address;
}

function addressOf(image: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(image);
  });
}

/**
 * Converts an image's `data:` URL to a `File`, and throws if its data is not base64. `fetch` could
 * do this, but a strict Content Security Policy forbids fetching `data:` URLs.
 */
export function fileOf(address: string, type: string): File {
  const data = address.slice(address.indexOf(',') + 1);
  // Some programs write the `+`, `=` and line breaks of base64 with percent signs, as any URL may.
  const binary = atob(data.includes('%') ? decodeURIComponent(data) : data);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new File([bytes], type.replace('/', '.'), { type });
}
