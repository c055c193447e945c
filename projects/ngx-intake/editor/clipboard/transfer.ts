import { imageTypes } from '../sources/image-data';
import { noteCopy } from './copy-receipts';
import type { Copy } from './copy-store';

/** The data and files of a clipboard or a drag. A flavour is the data for one MIME type. */
export interface Transfer {
  readonly flavours: Readonly<Record<string, string>>;
  readonly files: readonly File[];
}

/**
 * The data stored under the library's own MIME type. Any page can forge it, so it carries no
 * content and is not trusted by itself.
 */
export interface Stamp {
  readonly app: string;
  readonly copy: string;
  readonly endsWithBreak: boolean;
}

export const PRIVATE_TYPE = 'application/x-ngx-intake';

export function writeTransfer(
  data: DataTransfer,
  { id, content, endsWithBreak, shape }: Copy,
  app: string,
): void {
  data.setData('text/plain', content.text);
  data.setData('text/html', content.html);
  // The HTML leaves out a last line of which nothing was selected, so its shape does not fit then.
  const isOpenBreak = endsWithBreak && shape?.kind === 'lines' && !shape.hasBreak;
  noteCopy(id, content.html, isOpenBreak ? undefined : shape);
  data.setData(PRIVATE_TYPE, JSON.stringify({ app, copy: id, endsWithBreak } satisfies Stamp));
}

/** Reads all data at once, because the browser empties `data` when its event is over. */
export function readTransfer(data: DataTransfer): Transfer {
  const types = data.types.filter((type) => type !== 'Files');
  return {
    flavours: Object.fromEntries(types.map((type) => [type, data.getData(type)])),
    files: [...data.files],
  };
}

export function stampOf({ flavours }: Transfer): Partial<Stamp> | undefined {
  if (!flavours[PRIVATE_TYPE]) return undefined;
  try {
    return { ...JSON.parse(flavours[PRIVATE_TYPE]) };
  } catch {
    return {};
  }
}

/**
 * Reads the clipboard through the async Clipboard API, which never gives RTF or the library's own
 * type.
 */
export async function readSystemClipboard(): Promise<Transfer> {
  const flavours: Record<string, string> = {};
  const files: File[] = [];
  const read: (options: object) => Promise<ClipboardItems> = navigator.clipboard.read.bind(
    navigator.clipboard,
  );
  for (const item of await read({ unsanitized: ['text/html'] })) {
    // An item is one thing in several types, so its image types are all the same picture.
    const images = item.types.filter((type) => type.startsWith('image/'));
    const best = images.find((type) => imageTypes.includes(type)) ?? images[0];
    for (const type of item.types) {
      if (type === best)
        files.push(new File([await item.getType(type)], type.replace('/', '.'), { type }));
      else if (!images.includes(type)) flavours[type] = await (await item.getType(type)).text();
    }
  }
  return { flavours, files };
}

/**
 * Writes the clipboard through the async Clipboard API, which cannot write the library's own type.
 */
export async function writeSystemClipboard({ content: { html, text } }: Copy): Promise<void> {
  const blobs = Object.entries({ 'text/html': html, 'text/plain': text }).map(([type, data]) => [
    type,
    new Blob([data], { type }),
  ]);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}
