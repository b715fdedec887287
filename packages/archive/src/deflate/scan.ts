// Inflates with pako, which is slower than the platform but can stop where a block ends.
import {
  Z_BLOCK,
  Z_BUF_ERROR,
  Z_NO_FLUSH,
  Z_OK,
  Z_STREAM_END,
  ZStream,
  zlibInflate,
  zlibInflateInit2,
  zlibInflateReset,
  zlibInflateSetDictionary,
} from 'pako';
import { crc32 } from '#zlib';
import { type ChunkReader, concat } from '../chunk-reader.js';
import { UNEXPECTED_END } from '../codecs/decoder.js';
import { NotAnArchiveError } from '../errors.js';
import { Pacer } from '../pacer.js';
import type { Piece } from '../passes/pass.js';
import { decodeLatin1, quote } from '../text.js';
import {
  type Checkpoint,
  type Checkpoints,
  type Position,
  type StreamState,
  stateAtStart,
  WINDOW_BYTES,
} from './checkpoints.js';
import { MAX_BGZF_BYTES, readGzipHeader, readGzipTrailer, TRAILER_BYTES } from './gzip-header.js';
import { leadIn } from './splice.js';

/** A chunk holds a whole block of BGZF, which is thus checked before any of it is handed out. */
const CHUNK_BYTES = MAX_BGZF_BYTES;
const PREVIEW_BYTES = 4096;
const NO_BYTES = new Uint8Array(0);
/** zlib's `windowBits` for deflate with no header. */
const RAW = -15;
/** What zlib's `data_type` tells after each call. */
const DATA_TYPE = { unusedBits: 7, isLastBlock: 64, isBlockEnd: 128 };

/** Hears the start of what follows the last member, other than zeros. It may throw. */
export type OnTrailingData = (start: Uint8Array) => void;

/** What surrounds the deflate data. A zip states the facts that gzip has in its trailers. */
export type Framing =
  | { readonly format: 'gzip'; readonly onTrailingData: OnTrailingData }
  | { readonly format: 'raw'; readonly size: number; readonly crc32?: number | undefined };

export interface ScanOptions {
  readonly framing: Framing;
  /** It gains those that are due, and the end. */
  readonly checkpoints: Checkpoints;
  /** Where to stop. Default: at the end. */
  readonly until?: Checkpoint | undefined;
  /** Blocks of BGZF that end before this offset are skipped. */
  readonly firstWanted: () => number;
  readonly signal: AbortSignal;
}

/** The inflated bytes from a checkpoint on. Bad data throws a plain `Error`, as in a `Decoder`. */
export class Scan {
  readonly #input: ChunkReader;
  readonly #options: ScanOptions;
  readonly #zlib = new ZStream();
  readonly #pacer = new Pacer();
  /** The offset of the next byte to be inflated. */
  #output = 0;
  /** Whether the latest stream to end has given all the output so far. */
  #isOneStream = false;
  /** A block of BGZF is skipped or checked as a whole, so no checkpoint may lie inside it. */
  #isBgzf = false;
  /** What came before the chunk that is being filled. */
  #previous: Uint8Array = NO_BYTES;

  /** The position of `input` is the offset in the compressed data. */
  constructor(input: ChunkReader, options: ScanOptions) {
    this.#input = input;
    this.#options = options;
    zlibInflateInit2(this.#zlib, RAW);
    this.#newChunk();
  }

  async *from({ output, state }: Checkpoint): AsyncIterable<Piece> {
    this.#output = output;
    try {
      if (!state || (yield* this.#stream(state)) === 'more') yield* this.#members();
    } catch (error) {
      // What came before a cut is sound.
      if (error instanceof Error && error.message === UNEXPECTED_END) yield* this.#flush();
      throw error;
    }
    yield* this.#flush();
  }

  get #position(): Position {
    return { input: this.#input.position, output: this.#output };
  }

  async *#members(): AsyncGenerator<Piece, void> {
    const { framing, checkpoints, firstWanted } = this.#options;
    while (!this.#hasArrived()) {
      const position = this.#position;
      const header = await readGzipHeader(this.#input);
      if (typeof header === 'string') {
        const rest = await this.#input.read(PREVIEW_BYTES);
        if (position.input === 0) throw notGzip(rest);
        yield* this.#flush();
        if (header === 'other data' && framing.format === 'gzip') framing.onTrailingData(rest);
        return this.#finish(position);
      }
      if (checkpoints.isDue(position)) checkpoints.add(position);
      this.#isBgzf = header.end !== undefined;
      if (this.#isBgzf) yield* this.#flush();
      if (header.end !== undefined && this.#output + MAX_BGZF_BYTES <= firstWanted()) {
        yield await this.#skipBlock(header.end);
      } else if ((yield* this.#stream(stateAtStart(this.#input.position))) === 'done') return;
    }
  }

  async #skipBlock(end: number): Promise<number> {
    await this.#input.skip(end - TRAILER_BYTES - this.#input.position);
    const { length } = await readGzipTrailer(this.#input);
    if (length > MAX_BGZF_BYTES) throw new Error('incorrect length check');
    this.#output += length;
    return length;
  }

  /** Inflates the rest of one deflate stream, and tells whether to look for another. */
  async *#stream(state: StreamState): AsyncGenerator<Piece, 'more' | 'done'> {
    const { checkpoints, framing, signal } = this.#options;
    const zlib = this.#zlib;
    await this.#resume(state);
    let { byte, length, crc } = state;

    for (;;) {
      if (this.#pacer.isDue) await this.#pacer.pause(signal);
      const data = (await this.#input.peek()) ?? NO_BYTES;
      const filled = zlib.next_out;
      const status = this.#inflate(data, Z_BLOCK);
      const inflated = zlib.output.subarray(filled, zlib.next_out);
      if (inflated.length > 0) crc = crc32(inflated, crc);
      length += inflated.length;
      this.#output += inflated.length;
      byte = data[zlib.next_in - 1] ?? byte;
      await this.#input.skip(zlib.next_in);
      if (framing.format === 'raw' && length > framing.size) throw new Error('too much data');
      if (status === Z_STREAM_END) return this.#endStream({ length, crc });

      if (!(zlib.data_type & DATA_TYPE.isBlockEnd)) {
        // A full chunk is held until more must follow, so that the last waits for the checksum.
        if (status !== Z_BUF_ERROR) continue;
        if (zlib.avail_out > 0) throw new Error(UNEXPECTED_END);
        yield* this.#flush();
      } else if (!(zlib.data_type & DATA_TYPE.isLastBlock)) {
        if (this.#hasArrived()) return 'done';
        if (this.#isBgzf || !checkpoints.isDue(this.#position)) continue;
        const bits = zlib.data_type & DATA_TYPE.unusedBits;
        const window = keep(this.#window(length));
        const here = { start: state.start, bits, byte, length, crc, window };
        checkpoints.add({ ...this.#position, state: here });
      }
    }
  }

  async #resume(state: StreamState): Promise<void> {
    zlibInflateReset(this.#zlib);
    if (state.length > 0) {
      this.#previous = await state.window(this.#options.signal);
      zlibInflateSetDictionary(this.#zlib, this.#previous);
    }
    if (state.bits > 0) this.#inflate(leadIn(state), Z_NO_FLUSH);
  }

  #inflate(data: Uint8Array, flush: typeof Z_BLOCK | typeof Z_NO_FLUSH): number {
    const zlib = this.#zlib;
    // pako's inner loop is faster if it never sees a Buffer.
    zlib.input = new Uint8Array(data.buffer, data.byteOffset, data.length);
    zlib.next_in = 0;
    zlib.avail_in = data.length;
    const status = zlibInflate(zlib, flush);
    if (status === Z_OK || status === Z_BUF_ERROR || status === Z_STREAM_END) return status;
    throw new Error(zlib.msg);
  }

  async #endStream(found: { length: number; crc: number }): Promise<'more' | 'done'> {
    const { framing } = this.#options;
    const isGzip = framing.format === 'gzip';
    const stated = isGzip
      ? await readGzipTrailer(this.#input)
      : { length: framing.size, crc: framing.crc32 ?? found.crc };
    if (stated.length !== (isGzip ? found.length % 2 ** 32 : found.length)) {
      throw new Error('incorrect length check');
    }
    if (stated.crc !== found.crc) throw new Error('incorrect data check');
    this.#isOneStream = found.length === this.#output;
    if (isGzip) return 'more';
    this.#finish(this.#position);
    return 'done';
  }

  #hasArrived(): boolean {
    const { until } = this.#options;
    if (!until || this.#input.position < until.input) return false;
    if (this.#input.position === until.input && this.#output === until.output) return true;
    throw new Error('no block starts at a checkpoint');
  }

  #finish(end: Position): void {
    const { checkpoints, until } = this.#options;
    if (until || (checkpoints.end ?? end).output !== end.output) {
      throw new Error('the data ends in another place than before');
    }
    checkpoints.end = { ...end, isOneStream: this.#isOneStream };
  }

  /** A copy of the end of a stream that has given `length` bytes. */
  #window(length: number): Uint8Array {
    const { output, next_out: filled } = this.#zlib;
    const wanted = Math.min(length, WINDOW_BYTES);
    const fromPrevious = Math.max(0, wanted - filled);
    return concat([
      this.#previous.subarray(this.#previous.length - fromPrevious),
      output.subarray(filled - (wanted - fromPrevious), filled),
    ]);
  }

  *#flush(): Iterable<Uint8Array> {
    const { output, next_out: filled } = this.#zlib;
    if (filled === 0) return;
    this.#previous = filled === output.length ? output : output.slice(0, filled);
    this.#newChunk();
    yield this.#previous;
  }

  #newChunk(): void {
    this.#zlib.output = new Uint8Array(CHUNK_BYTES);
    this.#zlib.next_out = 0;
    this.#zlib.avail_out = CHUNK_BYTES;
  }
}

function notGzip(start: Uint8Array): NotAnArchiveError {
  const text = quote(decodeLatin1(start.subarray(0, 32)));
  const found = start.length > 0 ? `a file that starts with ${text}` : 'an empty file, or zeros';
  return new NotAnArchiveError(`Expected gzip data, got ${found}.`);
}

/** A closure that is made inside the scan would keep the scan's buffers alive too. */
function keep(window: Uint8Array): () => Uint8Array {
  return () => window;
}
