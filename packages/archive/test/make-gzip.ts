// Data that compresses as text does, and gzip in the shapes that other writers give it.
import { crc32, deflateRawSync } from 'node:zlib';
import { content } from '@core/testing';
import { join, u32 } from './make.js';

/** `length` bytes, an even number, of hex digits that differ by `seed`. They compress to about 57%. */
export const hexText = (length, seed = 0) =>
  Buffer.from(Buffer.from(content(seed * 2 ** 24, seed * 2 ** 24 + length / 2)).toString('hex'));

export const hexMembers = (count, size = 20_000) =>
  Array.from({ length: count }, (_, n) => ({ name: `data/${n}`, data: hexText(size, n) }));

/** One gzip member. `fields` follow the fixed part of the header, as `flags` announces them. */
export function gzipMember(
  data,
  { flags = 0, fields = join(), packed = deflateRawSync(data, { level: 1 }) } = {},
) {
  const fixed = Uint8Array.of(0x1f, 0x8b, 8, flags, 0, 0, 0, 0, 0, 3);
  return join(fixed, fields, packed, u32(data.length > 0 ? crc32(data) : 0), u32(data.length));
}

/** As bgzip writes it: blocks that state their own length, and an empty one at the end. */
export function bgzfBlocks(data, blockBytes = 0xff00) {
  const blocks: Buffer[] = [];
  for (let at = 0; at < data.length + blockBytes; at += blockBytes) {
    const part = data.subarray(at, at + blockBytes);
    const packed = deflateRawSync(part, { level: 1, memLevel: 5 });
    const fields = join('\x06\0BC\x02\0', u32(packed.length + 25).subarray(0, 2));
    blocks.push(gzipMember(part, { flags: 4, fields, packed }));
  }
  return blocks;
}
