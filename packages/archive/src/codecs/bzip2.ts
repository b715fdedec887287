// The library decodes one block at a time, and cannot wait for input in the middle of one. So it is given
// more than any block takes, and what it leaves is put back. Blocks start at any bit, not at a byte.
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { type ChunkReader, collect } from '../chunk-reader.js';
import { uint8 } from '../fields.js';
import { decodeLatin1 } from '../text.js';
import { ByteSink } from './byte-sink.js';
import { decodeStreams, INVALID_DATA, type Job, readExactly, UNEXPECTED_END } from './decoder.js';

const HEADER_BYTES = 4;
/** The header states the size of the blocks in these units. */
const BLOCK_UNIT = 100_000;
/** A block holds up to 900,000 bytes, and grows by about 1% if they do not compress. */
const MAX_BLOCK_BYTES = 1024 * 1024;

export function decodeBzip2(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  return decodeStreams(input, job, (start) => /^BZh[1-9]/.test(decodeLatin1(start)), decodeStream);
}

async function* decodeStream(input: ChunkReader): AsyncIterable<Uint8Array> {
  const header = new BitReader(await readExactly(input, HEADER_BYTES), 0);
  const workspace = new Int32Array(BLOCK_UNIT * bzip2.header(header.read));
  let usedBits = 0;
  let crc: number | null = 0;
  while (crc !== null) {
    const bytes = await collect(input.take(MAX_BLOCK_BYTES));
    const bits: BitReader = new BitReader(bytes, usedBits);
    // A block's content is at most 46 MB.
    const chunks: Uint8Array[] = [];
    const sink = new ByteSink((chunk) => chunks.push(chunk));
    try {
      crc = bzip2.decompress(
        bits.read,
        (byte) => sink.writeByte(byte),
        workspace,
        workspace.length,
        crc,
      );
    } catch (cause) {
      // The library's own messages are jokes.
      throw (cause as Error).name === 'Bzip2Error' ? new Error(INVALID_DATA, { cause }) : cause;
    }
    sink.flush();
    input.unread(bytes.subarray(bits.position >> 3));
    usedBits = bits.position % 8;
    yield* chunks;
  }
}

class BitReader {
  /** In bits. */
  position: number;

  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array, position: number) {
    this.#bytes = bytes;
    this.position = position;
  }

  /** The next `count` bits, the highest first. `null` skips to the next byte. */
  readonly read = (count: number | null): number => {
    const end = this.position + (count ?? -this.position & 7);
    if (end > 8 * this.#bytes.length) throw new Error(UNEXPECTED_END);
    let value = 0;
    for (let at = this.position; at < end; ) {
      const left = 8 - (at & 7);
      const taken = Math.min(left, end - at);
      const bits = (uint8(this.#bytes, at >> 3) >> (left - taken)) & ((1 << taken) - 1);
      value = (value << taken) | bits;
      at += taken;
    }
    this.position = end;
    return value;
  };
}
