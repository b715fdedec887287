import type { OffsetRange } from '@core/ranges';
import {
  type ByteRange,
  ClosedError,
  type OpenSource,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { abortable, clampRange } from '@core/readseeker/internal';
import { evictFrom, rangesToEvict } from './evict.js';
import type { FileFinder } from './file-finder.js';
import { join } from './page.js';
import { type Fetches, SharedFetch } from './shared-fetch.js';
import type { StoredFile } from './stored-file.js';

export interface SharedSource extends OpenSource {
  /** The stretches of `range` that a read would have to fetch. It loads the rest from the store. */
  missing(range: ByteRange, options?: ReadOptions): Promise<ByteRange[]>;
  /**
   * The bytes of `range` at once, if memory holds them all and this source has been read before.
   * They may be the cache's own memory, and so must not be changed or transferred.
   */
  peek(range: ByteRange): Uint8Array | undefined;
  /** Forgets bad bytes in memory and in the store, as `evict` of a `CachedSource` does. */
  evict(ranges?: readonly OffsetRange[]): Promise<void>;
}

/** One read in progress. */
interface Reader {
  /** It stays with its fetch while it reads held bytes, since it may catch up with it. */
  joined?: SharedFetch | undefined;
  /** Set once the fetch of another source has let it down. */
  needsOwnSource?: boolean;
}

/** A source as a `sharedCache` wraps it. */
export class CachedFile extends SourceWrapper implements SharedSource {
  readonly #finder: FileFinder;
  readonly #fetches: Fetches;

  constructor(source: Source, finder: FileFinder, fetches: Fetches) {
    super(source, { keepsBytes: true });
    this.#finder = finder;
    this.#fetches = fetches;
  }

  missing(range: ByteRange, options?: ReadOptions): Promise<ByteRange[]> {
    return this.guard(options, async (signal) => {
      const file = await this.#finder.find(signal);
      const { start, end } = clampRange(range.start, range.end, this.size);
      if (!file) return [{ start, end }];
      return file.views(start, end) ? [] : abortable(file.missing(start, end), signal);
    });
  }

  peek(range: ByteRange): Uint8Array | undefined {
    const { file } = this.#finder;
    if (!file || this.lifetime.aborted) return undefined;
    const { start, end } = clampRange(range.start, range.end, this.size);
    const views = file.views(start, end);
    return views && join(views);
  }

  async evict(ranges?: readonly OffsetRange[]): Promise<void> {
    const file = await this.#finder.find(this.lifetime);
    const bad = rangesToEvict(ranges, this.size);
    if (file) this.#fetches.markStale(file.id, bad);
    await Promise.all([file?.evict(bad), evictFrom(this.source, bad)]);
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    await this.#finder.find(signal);
    // The size may have come to light just now.
    ({ end } = clampRange(start, end, this.size));

    const reader: Reader = {};
    try {
      for (let position = start; position < end; ) {
        // The source's first response may change what the file is known as.
        const { file } = this.#finder;
        if (!file) {
          this.#join(reader, undefined);
          return yield* this.source.range(position, end, { signal });
        }
        const rest = { start: position, end };
        let found = this.#findNow(reader, file, rest);
        if (!found) {
          const stored = await abortable(file.readOrFindGap(position, end, signal), signal);
          found =
            typeof stored === 'number'
              ? this.#findOrFetch(reader, file, { start: position, end: stored })
              : stored;
        }
        if (found instanceof SharedFetch) found = await this.#pull(reader, found, rest, signal);
        position += found.length;
        yield found;
      }
    } finally {
      this.#join(reader, undefined);
    }
  }

  /** The first bytes of the range if they are in memory, or else a fetch that will soon bring them. */
  #findNow(
    reader: Reader,
    file: StoredFile,
    { start, end }: ByteRange,
  ): Uint8Array | SharedFetch | undefined {
    const held = file.peek(start, end);
    if (held) return held;
    if (reader.joined?.willSoonBring(start)) return reader.joined;
    const fetches = this.#joinable(reader, file, { start, end: start + 1 });
    return fetches.find((fetch) => fetch.willSoonBring(start));
  }

  /** Other readers may have fetched some of the gap, or begun to, while the store was searched. */
  #findOrFetch(reader: Reader, file: StoredFile, gap: ByteRange): Uint8Array | SharedFetch {
    const found = this.#findNow(reader, file, gap);
    if (found) return found;
    let { end } = gap;
    for (const { start } of this.#joinable(reader, file, gap)) {
      if (start > gap.start) end = Math.min(end, start);
    }
    const fetch = new SharedFetch(this.source, this.#finder, { start: gap.start, end });
    this.#fetches.add(file.id, fetch);
    return fetch;
  }

  #joinable({ needsOwnSource }: Reader, file: StoredFile, range: ByteRange): SharedFetch[] {
    const fetches = this.#fetches.overlapping(file.id, range);
    return needsOwnSource ? fetches.filter(({ finder }) => finder === this.#finder) : fetches;
  }

  /** What the next chunk of `fetch` has of the range. It is empty if the reader must look again. */
  async #pull(
    reader: Reader,
    fetch: SharedFetch,
    { start, end }: ByteRange,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    this.#join(reader, fetch);
    const isOwn = fetch.finder === this.#finder;
    try {
      const chunk = await abortable(fetch.next(), signal);
      // The response may have shown that its bytes are for the other source's login alone.
      if (isOwn || fetch.finder.file?.id === this.#finder.file?.id) {
        // A copy, because the chunk is shared.
        return new Uint8Array(chunk.bytes.subarray(start - chunk.start, end - chunk.start));
      }
      reader.needsOwnSource = true;
    } catch (error) {
      if (isOwn || signal.aborted) throw error;
      // Another source's failure, such as an expired link, need not be this one's. Where that
      // source was only closed, its other readers may still share one new fetch.
      reader.needsOwnSource ||= !(error instanceof ClosedError);
    }
    this.#join(reader, undefined);
    return new Uint8Array(0);
  }

  /** Moves the reader to another fetch or to none, and cancels a fetch that is left with no reader. */
  #join(reader: Reader, fetch: SharedFetch | undefined): void {
    const left = reader.joined;
    reader.joined = fetch;
    if (fetch) fetch.readers++;
    if (!left || --left.readers > 0) return;
    this.#fetches.delete(left);
    left.cancel();
  }
}
