import { checkOffset } from '../arguments.js';
import { onAbort } from '../signals.js';
import type { Source } from '../source.js';

/** What the first read after a seek asks for, and so does opening. */
export const FIRST_WINDOW = 64 * 1024;
/** Discarding this much of an open body is quicker than a round trip on nearly any link. */
export const SHORT_SEEK = 32 * 1024;
/**
 * Each new range stalls a sequential reader for a round trip. Once a range is longer than a socket's
 * buffers, a longer one wastes no more if it is dropped, so the factor itself grows.
 */
const GROWTH = 8;

/** Serves a cursor's reads, one at a time, from ranges that grow while the reads stay sequential. */
export class ReadWindow {
  readonly #getSource: () => Source;
  #open: { chunks: AsyncGenerator<Uint8Array, void>; controller: AbortController } | undefined;
  /** The latest chunk of the open range, which starts at `#chunkStart` in the file. */
  #chunk: Uint8Array = new Uint8Array();
  #chunkStart = 0;
  #lastReadEnd = 0;

  /** A function, since which source to read is not known while a subclass is being constructed. */
  constructor(getSource: () => Source) {
    this.#getSource = getSource;
  }

  /** Copies what is at hand from `position` on, and waits only if that is nothing. */
  async read(buffer: Uint8Array, position: number, signal: AbortSignal): Promise<number> {
    checkOffset(position, this.#getSource().size);
    if (buffer.length === 0) return 0;

    while (position < this.#chunkStart || position >= this.#chunkStart + this.#chunk.length) {
      if (await this.#advance(position, buffer.length, signal)) continue;
      // The size may have come to light only now.
      checkOffset(position, this.#getSource().size);
      return 0;
    }

    const bytes = this.#chunk.subarray(position - this.#chunkStart).subarray(0, buffer.length);
    buffer.set(bytes);
    this.#lastReadEnd = position + bytes.length;
    return bytes.length;
  }

  /** Frees the open range at once, even in mid-read. */
  abort(reason: unknown): void {
    this.#open?.controller.abort(reason);
    this.#open?.chunks.return().catch(() => {});
    this.#open = undefined;
  }

  /** Takes the next chunk on the way to `position`. Resolves to `false` at the end of the file. */
  async #advance(position: number, wanted: number, signal: AbortSignal): Promise<boolean> {
    const stop = onAbort(signal, (reason) => this.abort(reason));
    try {
      const isNear = position >= this.#chunkStart && position <= this.#lastReadEnd + SHORT_SEEK;
      if (!this.#open || !isNear) {
        await this.#open?.chunks.return();
        signal.throwIfAborted();
        const controller = new AbortController();
        const chunks = growingRanges(this.#getSource(), position, wanted, controller.signal);
        this.#open = { chunks, controller };
        this.#chunk = new Uint8Array();
        this.#chunkStart = position;
        this.#lastReadEnd = position;
      }
      const { value } = await this.#open.chunks.next();
      if (!value) return false;
      this.#chunkStart += this.#chunk.length;
      this.#chunk = value;
      return true;
    } catch (error) {
      this.#open = undefined;
      throw error;
    } finally {
      stop();
    }
  }
}

/** Yields the file from `position` to its end, asking for a longer range each time one is used up. */
async function* growingRanges(
  source: Source,
  position: number,
  wanted: number,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array, void> {
  let length = source.seekable === false ? Infinity : Math.max(FIRST_WINDOW, wanted);
  for (let factor = GROWTH; ; factor *= GROWTH) {
    const end = position + length;
    for await (const chunk of source.range(position, end, { signal })) {
      position += chunk.length;
      yield chunk;
    }
    if (position < end) return;
    length *= factor;
  }
}
