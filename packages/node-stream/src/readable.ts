import { Readable } from 'node:stream';
import {
  type ByteRange,
  clampRange,
  type Locator,
  type Offset,
  type OpenOptions,
  onAbort,
  open,
  RangeRequestsNotSupportedError,
  type ReadSeeker,
  type Source,
  toOffset,
} from '@core/readseeker';

export interface StreamOptions {
  /** Default: a ReadSeeker's position when the stream is made, else 0. */
  start?: Offset | undefined;
  /** Exclusive, unlike the `end` of `fs.createReadStream`. */
  end?: Offset | undefined;
  /** Destroys the stream with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A range of `source` as a Readable. It borrows the source, and leaves its cursor alone. */
export function toNodeReadable(source: Source, options: StreamOptions = {}): Readable {
  const { position = 0 } = source as Partial<ReadSeeker>;
  const start = toOffset(options.start ?? position);
  const end = toOffset(options.end ?? Infinity);
  return pullFrom((signal) => source.range(start, end, { signal }), options.signal);
}

/** A URL as a Readable. Its first read sends one request, for just the bytes of the range. */
export function createReadStream(
  url: Locator,
  options: OpenOptions & StreamOptions = {},
): Readable {
  const { start = 0, end, signal: callerSignal, ...openOptions } = options;
  return pullFrom(async function* (signal) {
    const range = clampRange(start, end);
    let hasBegun = false;
    try {
      for await (const chunk of readUrl(url, range, { ...openOptions, signal, lazy: true })) {
        hasBegun = true;
        yield chunk;
      }
    } catch (error) {
      if (hasBegun || !(error instanceof RangeRequestsNotSupportedError)) throw error;
      // Where Range is ignored, the response that opens a file still holds a part near its start.
      yield* readUrl(url, range, { ...openOptions, signal, lazy: false });
    }
  }, callerSignal);
}

async function* readUrl(
  url: Locator,
  { start, end }: ByteRange,
  options: OpenOptions,
): AsyncIterable<Uint8Array> {
  const reader = await open(url, options);
  try {
    yield* reader.range(start, end);
  } finally {
    await reader.close();
  }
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
