import type { Settings } from '../config';
import { LimitError } from './problem';

/** How each kind of image file begins. Names and declared types can lie. */
const signatures: [type: string, start: RegExp][] = [
  ['image/png', /^\x89PNG\r\n/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftyp(.{4}){0,8}avi[fs]/s],
];

/** The types for a file picker's `accept`. */
export const imageTypes = /* @__PURE__ */ signatures.map(([type]) => type);

/** The `data:` address of an image. Nothing if the bytes are not an image that browsers show. */
export async function embedImage(
  blob: Blob,
  { limits, messages }: Settings,
): Promise<string | undefined> {
  // A dropped folder is a file that cannot be read.
  const start = await blob
    .slice(0, 48)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const text = String.fromCharCode(...new Uint8Array(start));
  const type = signatures.find(([, signature]) => signature.test(text))?.[0];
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

/** The type of an embedded image, if it is one of `imageTypes`. */
export function embeddedType(address: string): string | undefined {
  const type = /^data:(image\/\w+)(?:;[\w=.-]+)*;base64,/i
    .exec(address.slice(0, 200))?.[1]
    .toLowerCase()
    .replace('jpg', 'jpeg');
  return imageTypes.find((each) => each === type);
}

/** How many bytes an address holds in itself. */
export function embeddedBytes(address: string): number {
  if (!/^data:/i.test(address)) return 0;
  const comma = address.indexOf(',');
  const length = address.length - comma - 1;
  if (!address.slice(0, comma).endsWith('base64')) return length;
  return (
    Math.floor((length * 3) / 4) - (address.endsWith('==') ? 2 : address.endsWith('=') ? 1 : 0)
  );
}

/** An embedded image as a file again. `fetch` could do this, but a strict CSP forbids it. */
export function fileOf(address: string, type: string): File {
  const binary = atob(address.slice(address.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new File([bytes], type.replace('/', '.'), { type });
}
