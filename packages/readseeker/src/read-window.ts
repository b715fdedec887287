import { checkOffset } from './offsets.js';
import { onAbort } from './signals.js';
import type { Source } from './source.js';

/** What the first read after a seek asks for. */
export const FIRST_WINDOW = 64 * 1024;
/** Discarding this much of an open body is quicker than a round trip on nearly any link. */
export const SHORT_SEEK = 64 * 1024;
/** Reading that skips no more than this still counts as sequential. */
const SEQUENTIAL_GAP = 16 * 1024;
/** Takes a sequential reader from the first window to beyond 1 GiB in six requests. */
const GROWTH = 8;

interface OpenRange {
  readonly chunks: AsyncIterator<Uint8Array>;
  readonly controller: AbortController;
}

/** Serves a cursor's reads, one at a time, from a range that grows while they stay sequential. */
export class ReadWindow {
  readonly #source: Source;
  #open: OpenRange | undefined;
  #start = 0;
  #end = 0;
  /** The latest chunk of the range, and the offset just after it. */
  #chunk: Uint8Array = new Uint8Array(0);
  #chunkEnd = 0;
  #lastReadEnd = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  async read(buffer: Uint8Array, position: number, signal: AbortSignal): Promise<number> {
    checkOffset(position, this.#source.size);
    if (buffer.length === 0 || position === this.#source.size) return 0;
    if (!this.#holds(position) && !(await this.#advance(position, buffer.length, signal))) return 0;

    const from = position - this.#chunkEnd + this.#chunk.length;
    const bytes = this.#chunk.subarray(from, from + buffer.length);
    buffer.set(bytes);
    this.#lastReadEnd = position + bytes.length;
    return bytes.length;
  }

  /** Frees the open range at once, even in mid-read. */
  abort(reason: unknown): void {
    this.#open?.controller.abort(reason);
    this.#open?.chunks.return?.().catch(() => {});
    this.#open = undefined;
  }

  #holds(position: number): boolean {
    return position < this.#chunkEnd && position >= this.#chunkEnd - this.#chunk.length;
  }

  /** Pulls chunks until one holds `position`. Resolves to `false` at the end of the file. */
  async #advance(position: number, wanted: number, signal: AbortSignal): Promise<boolean> {
    const stop = onAbort(signal, (reason) => this.abort(reason));
    try {
      if (position < this.#chunkEnd || position - this.#chunkEnd > SHORT_SEEK) {
        await this.#open?.chunks.return?.();
        this.#open = undefined;
      }
      while (!this.#holds(position)) {
        signal.throwIfAborted();
        const next = await (this.#open ??= this.#openAt(position, wanted)).chunks.next();
        if (next.done) {
          this.#open = undefined;
          checkOffset(position, this.#source.size);
          if (this.#chunkEnd < this.#end || position === this.#source.size) return false;
        } else {
          this.#chunk = next.value;
          this.#chunkEnd += next.value.length;
        }
      }
      return true;
    } catch (error) {
      this.#open = undefined;
      throw error;
    } finally {
      stop();
    }
  }

  #openAt(position: number, wanted: number): OpenRange {
    const isSequential = position >= this.#end && position - this.#lastReadEnd <= SEQUENTIAL_GAP;
    const grown = isSequential ? (this.#end - this.#start) * GROWTH : 0;
    const length =
      this.#source.seekable === false ? Infinity : Math.max(FIRST_WINDOW, wanted, grown);
    this.#start = this.#chunkEnd = position;
    this.#end = Math.min(position + length, Number.MAX_SAFE_INTEGER);
    this.#chunk = new Uint8Array(0);

    const controller = new AbortController();
    const range = this.#source.range(position, this.#end, { signal: controller.signal });
    return { chunks: range[Symbol.asyncIterator](), controller };
  }
}
