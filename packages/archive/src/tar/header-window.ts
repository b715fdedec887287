import type { Source } from '@core/readseeker';
import { HEAD_BYTES, readUpTo } from '../input.js';

const MIN_WINDOW = 16 * 1024;
/** Windows that follow one another set off the cache's read-ahead, which takes over from here. */
const MAX_WINDOW = 1024 * 1024;
/** A body up to this size takes about a round trip to arrive (at 100 Mbit/s and 20 ms). */
const SHORT_SKIP = 256 * 1024;

/**
 * Fetches a tar's headers. Each one says where the next is, so every miss costs a round trip. Small
 * members come in runs between large ones, and a window twice as long as the latest run is likely
 * to hold all the headers of the next.
 */
export class HeaderWindow {
  readonly #file: Source;
  #bytes: Uint8Array = new Uint8Array(0);
  #start = 0;
  #runStart = 0;
  #runEnd = 0;

  constructor(file: Source) {
    this.#file = file;
  }

  /** A view of `length` bytes at `offset`, or of as many as there are. */
  async read(offset: number, length: number, signal: AbortSignal): Promise<Uint8Array> {
    if (offset < this.#start || offset + length > this.#start + this.#bytes.length) {
      const left = (this.#file.size ?? Infinity) - offset;
      if (left <= 0) return new Uint8Array(0);
      const wanted = Math.min(left, Math.max(length, this.#nextLength(offset)));
      this.#bytes = await readUpTo(this.#file, offset, wanted, signal);
      this.#start = offset;
    }
    this.#runEnd = offset + length;
    return this.#bytes.subarray(offset - this.#start, offset - this.#start + length);
  }

  #nextLength(offset: number): number {
    if (offset === 0) return HEAD_BYTES;
    const isSameRun = offset - this.#runEnd <= SHORT_SKIP;
    const runLength = (isSameRun ? offset : this.#runEnd) - this.#runStart;
    if (!isSameRun) this.#runStart = offset;
    return Math.min(Math.max(2 * runLength, MIN_WINDOW), MAX_WINDOW);
  }
}
