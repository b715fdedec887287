import type { ByteRange, Source } from '@core/readseeker';
import { HEAD_BYTES, type Input, readUpTo } from '../input.js';
import type { Purpose, ScannedTar } from './data.js';

const MIN_WINDOW = 16 * 1024;
/** Windows that follow one another set off the cache's read-ahead, which takes over from here. */
const MAX_WINDOW = 1024 * 1024;
/** A body up to this size takes about a round trip to arrive (at 100 Mbit/s and 20 ms). */
const SHORT_SKIP = 256 * 1024;

/**
 * A plain tar that can seek. Each header says where the next is, so every miss costs a round trip.
 * Small members come in runs between large ones, and a window twice as long as the latest run is
 * likely to hold all the headers of the next.
 */
export class PlainTar implements ScannedTar {
  readonly compressor = undefined;
  readonly size: number;
  readonly length: number;
  readonly seekable: Source;

  readonly #input: Input;
  #bytes: Uint8Array = new Uint8Array(0);
  #start = 0;
  #runStart = 0;
  #runEnd = 0;

  constructor(input: Input) {
    this.#input = input;
    this.size = this.length = input.size ?? 0;
    this.seekable = input.cache;
  }

  sourceAt(): Source {
    return this.#input.cache;
  }

  async readHeader(
    offset: number,
    length: number,
    _: Purpose,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    if (offset < this.#start || offset + length > this.#start + this.#bytes.length) {
      const left = this.size - offset;
      if (left <= 0) return new Uint8Array(0);
      const wanted = Math.min(left, Math.max(length, this.#nextLength(offset)));
      this.#bytes = await readUpTo(this.#input.cache, offset, wanted, signal);
      this.#start = offset;
    }
    this.#runEnd = offset + length;
    return this.#bytes.subarray(offset - this.#start, offset - this.#start + length);
  }

  evict({ start, end }: ByteRange): Promise<void> {
    this.#bytes = new Uint8Array(0);
    return this.#input.evict([{ start: Math.min(start, this.size), end }]);
  }

  #nextLength(offset: number): number {
    if (offset === 0) return HEAD_BYTES;
    const isSameRun = offset - this.#runEnd <= SHORT_SKIP;
    const runLength = (isSameRun ? offset : this.#runEnd) - this.#runStart;
    if (!isSameRun) this.#runStart = offset;
    return Math.min(Math.max(2 * runLength, MIN_WINDOW), MAX_WINDOW);
  }
}
