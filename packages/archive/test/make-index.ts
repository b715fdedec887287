// Takes a saved index apart and puts it together as docs/archive-index.md says, so that a test can
// write one whose checksums are right and whose content is not.
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import { join, u32, u64 } from './make.js';

export function blocksOf(index: Uint8Array): Buffer[] {
  const bytes = join(index);
  return Array.from({ length: bytes.readUInt32LE(12) }, (_, n) => {
    const offset = Number(bytes.readBigUInt64LE(20 + 20 * n));
    return inflateRawSync(bytes.subarray(offset, offset + bytes.readUInt32LE(28 + 20 * n)));
  });
}

export const summaryOf = (index) => JSON.parse(String(blocksOf(index)[0]));

export function indexOf(blocks: Buffer[]): Buffer {
  const header = join('RSINDEX\n', u32(1), u32(blocks.length), u32(0));
  const stored = blocks.map((block) => deflateRawSync(block));
  let end = 20 + 20 * blocks.length;
  const rows = stored.map((each, n) =>
    join(
      u64((end += each.length) - each.length),
      u32(each.length),
      u32(blocks[n].length),
      u32(crc32(each, crc32(header, n))),
    ),
  );
  return join(header, rows, stored);
}

/** The index, with the JSON of one block changed in place by `change`. */
export function edited(index, number, change) {
  const blocks = blocksOf(index);
  const value = JSON.parse(String(blocks[number]));
  change(value);
  return indexOf(blocks.with(number, join(JSON.stringify(value))));
}
