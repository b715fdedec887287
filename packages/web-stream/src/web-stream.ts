import { type Offset, type OwnedBytes, type ReadSeeker, type Source } from '@core/readseeker';
import { checkWholeNumber, nextTurn, onAbort, toOffset } from '@core/readseeker/internal';

const CHUNK_BYTES = 64 * 1024;

export interface StreamOptions {
  /** Default: a ReadSeeker's position when the stream is made, else 0. */
  start?: Offset | undefined;
  /** Exclusive. */
  end?: Offset | undefined;
  /** Errors the stream with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** The most bytes in one chunk. Default 64 KiB. */
  highWaterMark?: number | undefined;
  /** Closes the source when the stream ends, fails or is cancelled. */
  autoClose?: boolean | undefined;
}

/** A range of `source` as a byte stream. It borrows the source, and leaves its cursor alone. */
export function toWebStream(
  source: Source,
  options: StreamOptions = {},
): ReadableStream<OwnedBytes> {
  if (typeof options === 'string' || (options as { encoding?: unknown }).encoding) {
    throw new TypeError('A byte stream takes no `encoding`. Pipe it through a TextDecoderStream.');
  }
  const { position = 0 } = source as Partial<ReadSeeker>;
  const start = toOffset(options.start ?? position);
  const end = toOffset(options.end ?? Infinity);
  const chunkBytes = options.highWaterMark || CHUNK_BYTES;
  checkWholeNumber('highWaterMark', chunkBytes);
  const request = new AbortController();
  const chunks = copies();
  let stopWatching: (() => void) | undefined;

  /** Enqueuing detaches a chunk's whole buffer, which the source's other chunks may share. */
  async function* copies(): AsyncGenerator<OwnedBytes, void> {
    for await (const chunk of source.range(start, end, { signal: request.signal })) {
      for (let offset = 0; offset < chunk.length; offset += chunkBytes) {
        yield new Uint8Array(chunk.subarray(offset, offset + chunkBytes));
      }
    }
  }

  const release = async (): Promise<void> => {
    stopWatching?.();
    if (options.autoClose) await source.close();
  };
  const cancel = async (reason?: unknown): Promise<void> => {
    request.abort(reason);
    await Promise.allSettled([chunks.return(), release()]);
  };

  return new ReadableStream({
    // A byte stream's high-water mark is 0, so nothing is pulled before the first read.
    type: 'bytes',
    start(controller) {
      stopWatching = onAbort(options.signal, (reason) => {
        controller.error(reason);
        void cancel(reason);
      });
    },
    async pull(controller) {
      try {
        // Bytes that are in memory come by promises alone, which would starve timers and events.
        const [next] = await Promise.all([chunks.next(), nextTurn()]);
        if (!next.done) return controller.enqueue(next.value);
        await release();
        controller.close();
        controller.byobRequest?.respond(0);
      } catch (error) {
        await cancel(error);
        throw error;
      }
    },
    cancel,
  });
}
