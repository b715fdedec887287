import {
  type ByteRange,
  type Locator,
  type OpenOptions,
  open,
  RangeRequestsNotSupportedError,
  type ReadSeeker,
  type Source,
} from '@core/readseeker';
import { clampRange, lifetimeOf, toOffset } from '@core/readseeker/internal';
import { type StreamOptions, toOptions } from './options.js';
import { type ReadStream, SourceStream, type Supplier } from './read-stream.js';

/** A range of `source` as a Readable. It borrows the source, and leaves its cursor alone. */
export function toNodeReadable(
  source: Source,
  options?: StreamOptions | BufferEncoding | null,
): ReadStream {
  const settings = toOptions(options);
  const { position = 0 } = source as Partial<ReadSeeker>;
  const start = toOffset(settings.start ?? position);
  const end = toOffset(settings.end ?? Infinity);
  const supplier: Supplier = {
    chunks: (signal) => source.range(start, end, { signal }),
    lifetime: lifetimeOf(source),
    release: settings.autoClose ? () => source.close() : undefined,
  };
  return new SourceStream(supplier, settings);
}

/**
 * A URL as a Readable. Its first read sends one request, for just the bytes of the range, so it can
 * read a link that works only once.
 */
export function createReadStream(
  url: Locator,
  options?: (OpenOptions & StreamOptions) | BufferEncoding | null,
): ReadStream {
  const settings = toOptions(options);
  const { start = 0, end, ...openOptions } = settings;

  async function* chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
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
  }
  return new SourceStream({ chunks }, settings);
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
