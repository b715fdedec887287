import { checkOffset } from './offsets.js';
import { onAbort } from './signals.js';
import type { Source } from './source.js';

/** What the first read after a seek asks for. */
export const FIRST_WINDOW = 64 * 1024;
/** Discarding this much of an open body is quicker than a round trip on nearly any link. */
export const SHORT_SEEK = 32 * 1024;
/** Takes a sequential reader from the first window to beyond 1 GiB in six requests. */
const GROWTH = 8;

/** Serves a cursor's reads, one at a time, from ranges that grow while the reads stay sequential. */
export interface ReadWindow {
  read: (buffer: Uint8Array, position: number, signal: AbortSignal) => Promise<number>;
  /** Frees the open range at once, even in mid-read. */
  abort: (reason: unknown) => void;
}

export function createReadWindow(source: Source): ReadWindow {
  let controller: AbortController | undefined;
  let chunks: AsyncGenerator<Uint8Array, void> | undefined;
  let chunk: Uint8Array = new Uint8Array();
  let chunkStart = 0;
  let lastReadEnd = 0;

  const abort = (reason: unknown): void => {
    controller?.abort(reason);
    chunks?.return().catch(() => {});
    chunks = undefined;
  };

  const read: ReadWindow['read'] = async (buffer, position, signal) => {
    checkOffset(position, source.size);
    if (buffer.length === 0) return 0;

    while (position < chunkStart || position >= chunkStart + chunk.length) {
      const stop = onAbort(signal, abort);
      try {
        if (!chunks || position < chunkStart || position > lastReadEnd + SHORT_SEEK) {
          await chunks?.return();
          signal.throwIfAborted();
          controller = new AbortController();
          chunks = growingRanges(source, position, buffer.length, controller.signal);
          chunk = new Uint8Array();
          chunkStart = lastReadEnd = position;
        }
        const { value } = await chunks.next();
        if (!value) {
          // The size may have come to light only now.
          checkOffset(position, source.size);
          return 0;
        }
        chunkStart += chunk.length;
        chunk = value;
      } catch (error) {
        chunks = undefined;
        throw error;
      } finally {
        stop();
      }
    }

    const bytes = chunk.subarray(position - chunkStart).subarray(0, buffer.length);
    buffer.set(bytes);
    lastReadEnd = position + bytes.length;
    return bytes.length;
  };

  return { read, abort };
}

/** Yields the file from `start` to its end, asking for a longer range each time one is used up. */
async function* growingRanges(
  source: Source,
  start: number,
  wanted: number,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array, void> {
  let length = source.seekable === false ? Infinity : Math.max(FIRST_WINDOW, wanted);
  for (let end = start; start === end; length *= GROWTH) {
    end += length;
    for await (const chunk of source.range(start, end, { signal })) {
      start += chunk.length;
      yield chunk;
    }
  }
}
