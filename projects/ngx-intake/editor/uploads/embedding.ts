import { LimitError, type LimitsAndMessages } from '../reporting/limits';
import { typeOfBytes } from '../sources/image-data';

/**
 * Returns an image as a `data:` URL, or `undefined` if the bytes are not in an image format that
 * browsers display.
 */
export async function embedImage(
  blob: Blob,
  { limits, messages }: LimitsAndMessages,
): Promise<string | undefined> {
  // A dropped folder arrives as a `File` that cannot be read.
  const start = await blob
    .slice(0, 48)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const type = typeOfBytes(start);
  if (!type) return undefined;
  if (blob.size > limits.imageBytes)
    throw new LimitError(messages.imageTooLarge(limits.imageBytes));
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob.slice(0, blob.size, type));
  });
}

/**
 * Converts an image's `data:` URL to a `File`. `fetch` could do this, but a strict Content Security
 * Policy forbids fetching `data:` URLs.
 */
export function fileOf(address: string, type: string): File {
  const binary = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new File([bytes], type.replace('/', '.'), { type });
}
