import { createHash } from 'node:crypto';
import { crc32, deflateSync } from 'node:zlib';

/** A real PNG of noise that depends on `seed`. A side of 580 gives about 1 MB. */
export function noisePng(seed: string, side = 8): Buffer {
  const stride = side * 3 + 1;
  const rows = createHash('shake256', { outputLength: stride * side })
    .update(seed)
    .digest();
  for (let row = 0; row < side; row++) rows[row * stride] = 0;
  const header = Buffer.concat([uint32(side), uint32(side), Buffer.from([8, 2, 0, 0, 0])]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export const dataAddress = (png: Buffer) => `data:image/png;base64,${png.toString('base64')}`;

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
