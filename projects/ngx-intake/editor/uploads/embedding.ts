import { LimitError, type LimitsAndMessages } from '../reporting/limits';
import { typeOfBytes } from '../sources/image-data';

/** The `data:` address of an image. Nothing if the bytes are not an image that browsers show. */
export async function embedImage(
  blob: Blob,
  { limits, messages }: LimitsAndMessages,
): Promise<string | undefined> {
  // A dropped folder is a file that cannot be read.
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

/** An embedded image as a file again. `fetch` could do this, but a strict CSP forbids it. */
export function fileOf(address: string, type: string): File {
  const binary = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new File([bytes], type.replace('/', '.'), { type });
}
