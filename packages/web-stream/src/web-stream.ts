import {
  type Offset,
  type OwnedBytes,
  onAbort,
  type ReadSeeker,
  type Source,
  toOffset,
} from '@core/readseeker';

export interface StreamOptions {
  /** Default: a ReadSeeker's position when the stream is made, else 0. */
  start?: Offset | undefined;
  /** Exclusive. */
  end?: Offset | undefined;
  /** Errors the stream with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A range of `source` as a byte stream. It borrows the source, and leaves its cursor alone. */
export function toWebStream(
  source: Source,
  options: StreamOptions = {},
): ReadableStream<OwnedBytes> {
  const { position = 0 } = source as Partial<ReadSeeker>;
  const start = toOffset(options.start ?? position);
  const end = toOffset(options.end ?? Infinity);
  const request = new AbortController();
  let chunks: AsyncIterator<Uint8Array> | undefined;
  let stopWatching: (() => void) | undefined;

  const cancel = async (reason?: unknown): Promise<void> => {
    stopWatching?.();
    request.abort(reason);
    await chunks?.return?.().catch(() => {});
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
      chunks ??= source.range(start, end, { signal: request.signal })[Symbol.asyncIterator]();
      try {
        const next = await chunks.next();
        // Enqueuing detaches the chunk's whole buffer, which other chunks may share, so copy it.
        if (!next.done) return controller.enqueue(new Uint8Array(next.value));
        stopWatching?.();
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
