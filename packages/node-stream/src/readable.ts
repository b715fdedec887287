import { Readable } from 'node:stream';
import {
  clampRange,
  type Locator,
  type OpenOptions,
  onAbort,
  open,
  type Source,
} from '@core/readseeker';

export interface StreamOptions {
  /** Default: a ReadSeeker's position when the stream is made, else 0. */
  start?: number | undefined;
  /** Exclusive, unlike the `end` of `fs.createReadStream`. */
  end?: number | undefined;
  /** Destroys the stream with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A range of `source` as a Readable. It borrows the source, and leaves its cursor alone. */
export function toNodeReadable(source: Source, options: StreamOptions = {}): Readable {
  const { start = (source as { position?: number }).position ?? 0, end } = options;
  return pullFrom((signal) => source.range(start, end, { signal }), options.signal);
}

/** A URL as a Readable. It opens its own reader at the first read, and closes it when done. */
export function createReadStream(
  url: Locator,
  options: OpenOptions & StreamOptions = {},
): Readable {
  const { start = 0, end, signal: callerSignal, ...openOptions } = options;
  return pullFrom(async function* (signal) {
    // Refuses a bad range before opening sends anything.
    clampRange(start, end);
    const reader = await open(url, { ...openOptions, signal });
    try {
      yield* reader.range(start, end);
    } finally {
      await reader.close();
    }
  }, callerSignal);
}

/** Unlike `Readable.from`, this interrupts a pending read on destroy, and keeps an abort's reason. */
function pullFrom(
  begin: (signal: AbortSignal) => AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Readable {
  const controller = new AbortController();
  let chunks: AsyncIterator<Uint8Array> | undefined;
  let stopWatching = (): void => {};

  const stream = new Readable({
    read() {
      chunks ??= begin(controller.signal)[Symbol.asyncIterator]();
      chunks.next().then(
        ({ done, value }) => this.push(done ? null : value),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, callback) {
      stopWatching();
      controller.abort(error ?? undefined);
      const finish = (): void => callback(error);
      Promise.resolve(chunks?.return?.()).then(finish, finish);
    },
  });
  // To `destroy`, a falsy reason would mean a clean stop.
  stopWatching = onAbort(signal, (why) => stream.destroy((why as Error) || new Error('Aborted.')));
  return stream;
}
