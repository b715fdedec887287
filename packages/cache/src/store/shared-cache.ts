import {
  abortable,
  BaseSource,
  type ByteRange,
  type Bytes,
  checkWholeNumber,
  clampRange,
  type Offset,
  type OpenSource,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { markAsCache } from '../is-cached.js';
import { FileFinder } from './file-finder.js';
import { PagePool } from './page-pool.js';
import { SharedFetch } from './shared-fetch.js';
import type { StoreSettings } from './store.js';
import type { StoredFile } from './stored-file.js';

/** A reader waits for a fetch that is at most this far behind it, and otherwise starts its own. */
const JOIN_BYTES = 1024 * 1024;

export interface SharedCacheOptions extends StoreSettings {
  /** The most bytes to keep in memory, for all files together. Default 64 MiB. */
  maxBytes?: number | undefined;
}

/** One cache for many files and many readers. Made by `sharedCache`. */
export interface SharedCache {
  /** `source` read through the cache, under `key` and its version. Closing it closes `source`. */
  wrap(source: Source, key: string | URL): SharedSource;
  /** Writes what is unwritten to the store, and frees the memory. Close the sources first. */
  close(): Promise<void>;
}

export interface SharedSource extends OpenSource {
  /** The stretches of `range` that a read would have to fetch. It loads the rest from the store. */
  missing(range: ByteRange, options?: ReadOptions): Promise<ByteRange[]>;
}

class CachedFile extends SourceWrapper implements SharedSource {
  readonly #finder: FileFinder;
  readonly #fetches = new Set<SharedFetch>();

  constructor(source: Source, finder: FileFinder) {
    super(source, { keepsBytes: true });
    this.#finder = finder;
  }

  missing(range: ByteRange, options?: ReadOptions): Promise<ByteRange[]> {
    return this.guard(options, async (signal) => {
      const file = await this.#finder.find(signal);
      const { start, end } = clampRange(range.start, range.end, this.size);
      return file ? abortable(file.missing(start, end), signal) : [{ start, end }];
    });
  }

  override readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return BaseSource.prototype.readAt.call(this, buffer, offset, options);
  }

  /** The answer to a list would pass the cache by. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const file = await this.#finder.find(signal);
    if (!file) return yield* super.chunks(start, end, signal);
    // The size may have come to light just now.
    ({ end } = clampRange(start, end, this.size));

    // A reader stays with its fetch while it reads held bytes, since it may catch up with it.
    let joined: SharedFetch | undefined;
    try {
      for (let position = start; position < end; ) {
        let found = this.#findNow(file, position, end);
        if (!found) {
          const stored = await abortable(file.readOrFindGap(position, end), signal);
          found = typeof stored === 'number' ? this.#findOrFetch(file, position, stored) : stored;
        }
        if (found instanceof SharedFetch) {
          found.readers++;
          this.#leave(joined);
          joined = found;
          const chunk = await abortable(found.next(), signal);
          // A copy, because the chunk is shared. It is empty while the fetch is still behind.
          found = new Uint8Array(chunk.bytes.subarray(position - chunk.start, end - chunk.start));
        }
        position += found.length;
        yield found;
      }
    } finally {
      this.#leave(joined);
    }
  }

  /** The bytes at `position` if they are in memory, or else a fetch that will soon bring them. */
  #findNow(file: StoredFile, position: number, end: number): Uint8Array | SharedFetch | undefined {
    return (
      file.peek(position, end) ??
      this.#fetchesUnderWay().find(
        (fetch) =>
          fetch.start <= position && position < Math.min(fetch.end, fetch.start + JOIN_BYTES),
      )
    );
  }

  /** Other readers may have fetched some of the gap, or begun to, while the store was searched. */
  #findOrFetch(file: StoredFile, start: number, gapEnd: number): Uint8Array | SharedFetch {
    const found = this.#findNow(file, start, gapEnd);
    if (found) return found;
    const later = this.#fetchesUnderWay().filter((fetch) => fetch.start > start);
    const end = Math.min(gapEnd, ...later.map((fetch) => fetch.start));
    const fetch = new SharedFetch(this.source, file, { start, end });
    this.#fetches.add(fetch);
    return fetch;
  }

  #fetchesUnderWay(): SharedFetch[] {
    return [...this.#fetches].filter(({ start, end, hasFailed }) => start < end && !hasFailed);
  }

  #leave(fetch: SharedFetch | undefined): void {
    if (!fetch || --fetch.readers > 0) return;
    this.#fetches.delete(fetch);
    fetch.cancel();
  }
}

/**
 * A cache for a server. Its files share one memory limit, it fetches exactly the bytes that are read
 * and not held, and readers of the same bytes share one fetch. Unlike `cached`, it never reads ahead.
 */
export function sharedCache(options: SharedCacheOptions = {}): SharedCache {
  const { maxBytes = 64 * 1024 * 1024, onStoreEvent } = options;
  checkWholeNumber('maxBytes', maxBytes);
  const pool = new PagePool(maxBytes, options);
  return {
    wrap: (source, key) =>
      markAsCache(
        new CachedFile(source, new FileFinder(source, pool, { key, onStoreEvent })),
        'shared',
      ),
    close: () => pool.close(),
  };
}
