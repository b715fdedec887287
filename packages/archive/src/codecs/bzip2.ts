// seek-bzip decodes a block that is at hand, and cannot wait for more input. So the blocks are found
// here, and given to it one by one. They start at any bit, not at a byte.
import bzip from '@openpgp/seek-bzip';
import { type ChunkReader, concat } from '../chunk-reader.js';
import { uint8 } from '../fields.js';
import { decodeLatin1 } from '../text.js';
import { ByteSink } from './byte-sink.js';
import { UNEXPECTED_END } from './decoder.js';

const HEADER_BYTES = 4;
const BLOCK_MAGIC = 0x314159265359;
const END_MAGIC = 0x177245385090;
const MAGIC_BITS = 48;
const CRC_BITS = 32;
/** A block holds up to 900,000 bytes, and grows by about 1% if they do not compress. */
const MAX_BLOCK_BYTES = 1024 * 1024;

export async function* decodeBzip2(input: ChunkReader): AsyncIterable<Uint8Array> {
  const ahead = new Lookahead(input);
  await ahead.fill();
  // pbzip2 writes many streams, one after another.
  do yield* decodeStream(ahead);
  while (await ahead.findNextStream());
}

async function* decodeStream(ahead: Lookahead): AsyncIterable<Uint8Array> {
  const header = ahead.bytes.slice(0, HEADER_BYTES);
  if (!decodeLatin1(header).startsWith('BZh')) throw new Error('a stream lacks its header');
  ahead.advance(8 * HEADER_BYTES);

  let crc = 0;
  while (ahead.peek(0, MAGIC_BITS) !== END_MAGIC) {
    crc = (((crc << 1) | (crc >>> 31)) ^ ahead.peek(MAGIC_BITS, CRC_BITS)) >>> 0;
    yield* decodeBlock(header, ahead);
    await ahead.fill();
  }
  if (ahead.peek(MAGIC_BITS, CRC_BITS) !== crc) throw new Error('the checksum is wrong');
  ahead.advance(MAGIC_BITS + CRC_BITS);
}

/** Gives the block's content, which is at most 46 MB, and moves `ahead` to what follows it. */
function decodeBlock(header: Uint8Array, ahead: Lookahead): Uint8Array[] {
  const { bytes, bit } = ahead;
  let position = 0;
  const block = {
    // The library reads the stream's header in this way, and everything else by the byte.
    read(buffer: Uint8Array): number {
      buffer.set(header);
      return header.length;
    },
    seek(to: number): void {
      position = to;
    },
    readByte(): number {
      if (position >= bytes.length) throw new Error(UNEXPECTED_END);
      return uint8(bytes, position++);
    },
  };
  const chunks: Uint8Array[] = [];
  const sink = new ByteSink((chunk) => chunks.push(chunk));
  bzip.decodeBlock(block, bit, sink);
  sink.flush();

  // The block ended somewhere in the last byte that was read.
  for (let unused = 0; unused < 8; unused++) {
    const length = 8 * position - unused - bit;
    if (![BLOCK_MAGIC, END_MAGIC].includes(ahead.peek(length, MAGIC_BITS))) continue;
    ahead.advance(length);
    return chunks;
  }
  throw new Error('a block lacks its header');
}

/** The next stretch of the input: enough for a block, or else all that is left. */
class Lookahead {
  bytes: Uint8Array = new Uint8Array(0);
  /** How many bits of the first byte are used up. */
  bit = 0;

  readonly #input: ChunkReader;

  constructor(input: ChunkReader) {
    this.#input = input;
  }

  async fill(): Promise<void> {
    if (this.bytes.length >= MAX_BLOCK_BYTES) return;
    const pieces = [this.bytes];
    for await (const piece of this.#input.take(2 * MAX_BLOCK_BYTES)) pieces.push(piece);
    if (pieces.length > 1) this.bytes = concat(pieces);
  }

  /** The number in the `count` bits that lie `distance` bits ahead. */
  peek(distance: number, count: number): number {
    const start = this.bit + distance;
    if (start + count > 8 * this.bytes.length) throw new Error(UNEXPECTED_END);
    let value = 0;
    for (let at = start; at < start + count; at++) {
      value = 2 * value + ((uint8(this.bytes, at >> 3) >> (7 - (at % 8))) & 1);
    }
    return value;
  }

  advance(bits: number): void {
    this.bytes = this.bytes.subarray((this.bit + bits) >> 3);
    this.bit = (this.bit + bits) % 8;
  }

  /** Skips the bits and the zeros that pad a stream, and tells whether more data follows them. */
  async findNextStream(): Promise<boolean> {
    if (this.bit > 0) this.advance(8 - this.bit);
    for (await this.fill(); this.bytes[0] === 0; await this.fill()) {
      const zeros = this.bytes.findIndex((byte) => byte !== 0);
      this.advance(8 * (zeros < 0 ? this.bytes.length : zeros));
    }
    return this.bytes.length > 0;
  }
}
