// What comes before and after the deflate stream of a gzip member (RFC 1952).
import type { ChunkReader } from '../chunk-reader.js';
import { readExactly, skipPadding, UNEXPECTED_END } from '../codecs/decoder.js';
import { uint8, uint16, uint32 } from '../fields.js';

export const TRAILER_BYTES = 8;
/** The most that a block of BGZF inflates to (the SAM specification, 4.1). */
export const MAX_BGZF_BYTES = 64 * 1024;

const MAGIC = 0x8b1f;
const DEFLATE = 8;
const FLAGS = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
/** "BC", the extra field in which BGZF states the size of the member, less one. */
const BGZF_FIELD = 0x4342;

export interface GzipHeader {
  /** Where the member ends, if it says so. */
  readonly end: number | undefined;
}

/** Reads the next member's header, or tells what there is instead. */
export async function readGzipHeader(
  input: ChunkReader,
): Promise<GzipHeader | 'nothing' | 'other data'> {
  if (!(await skipPadding(input))) return 'nothing';
  const start = input.position;
  const magic = await input.read(2);
  if (uint16(magic, 0) !== MAGIC) {
    input.unread(magic);
    return 'other data';
  }
  const fixed = await readExactly(input, 8);
  const flags = uint8(fixed, 1);
  if (fixed[0] !== DEFLATE) throw new Error('unknown compression method');
  if (flags & FLAGS.reserved) throw new Error('unknown header flags set');

  const extraLength = flags & FLAGS.extra ? uint16(await readExactly(input, 2), 0) : 0;
  const size = statedSize(await readExactly(input, extraLength));
  if (flags & FLAGS.name) await skipText(input);
  if (flags & FLAGS.comment) await skipText(input);
  if (flags & FLAGS.headerCrc) await readExactly(input, 2);
  const fits = size !== undefined && start + size > input.position + TRAILER_BYTES;
  return { end: fits ? start + size : undefined };
}

/** The length is modulo 2^32. */
export async function readGzipTrailer(
  input: ChunkReader,
): Promise<{ crc: number; length: number }> {
  const bytes = await readExactly(input, TRAILER_BYTES);
  return { crc: uint32(bytes, 0), length: uint32(bytes, 4) };
}

function statedSize(extra: Uint8Array): number | undefined {
  for (let at = 0; at + 6 <= extra.length; at += 4 + uint16(extra, at + 2)) {
    const isSize = uint16(extra, at) === BGZF_FIELD && uint16(extra, at + 2) === 2;
    if (isSize) return uint16(extra, at + 4) + 1;
  }
  return undefined;
}

async function skipText(input: ChunkReader): Promise<void> {
  for (let nul = -1; nul < 0; ) {
    const bytes = await input.peek();
    if (!bytes) throw new Error(UNEXPECTED_END);
    nul = bytes.indexOf(0);
    await input.skip(nul < 0 ? bytes.length : nul + 1);
  }
}
