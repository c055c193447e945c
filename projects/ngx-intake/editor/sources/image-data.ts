/** The first bytes of each supported image type. File names and declared types are not reliable. */
const signatures: [type: string, start: RegExp][] = [
  ['image/png', /^\x89PNG\r\n/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/gif', /^GIF8[79]a/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftyp(.{4}){0,8}avi[fs]/s],
];

/** The types for a file picker's `accept`. */
export const imageTypes = /* @__PURE__ */ signatures.map(([type]) => type);

/**
 * Returns the type of the image file that starts with these bytes, if it is one of `imageTypes`.
 */
export function typeOfBytes(start: ArrayBuffer): string | undefined {
  const text = String.fromCharCode(...new Uint8Array(start));
  return signatures.find(([, signature]) => signature.test(text))?.[0];
}

/** Returns the type that a base64 `data:` URL declares, if it is one of `imageTypes`. */
export function embeddedType(address: string): string | undefined {
  const type = /^data:(image\/\w+)(?:;[\w=.-]+)*;base64,/i
    .exec(address.slice(0, 200))?.[1]
    .toLowerCase()
    .replace('jpg', 'jpeg');
  return imageTypes.find((each) => each === type);
}

/** Returns the size in bytes of the data in a `data:` URL, or 0 for any other URL. */
export function embeddedBytes(address: string): number {
  if (!/^data:/i.test(address)) return 0;
  const comma = address.indexOf(',');
  const length = address.length - comma - 1;
  if (!address.slice(0, comma).endsWith('base64')) return length;
  return (
    Math.floor((length * 3) / 4) - (address.endsWith('==') ? 2 : address.endsWith('=') ? 1 : 0)
  );
}
