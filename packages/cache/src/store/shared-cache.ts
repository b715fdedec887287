import type { Source } from '@core/readseeker';
import { checkWholeNumber } from '@core/readseeker/internal';
import { markAsCache } from '../is-cached.js';
import { FileFinder } from './file-finder.js';
import { PagePool } from './page-pool.js';
import { Fetches } from './shared-fetch.js';
import { CachedFile, type SharedSource } from './shared-source.js';
import type { StoreSettings } from './store.js';

export interface SharedCacheOptions extends StoreSettings {
  /** The most bytes to keep in memory, for all files together. Default 64 MiB. */
  maxBytes?: number | undefined;
}

/** One cache for many files and many readers. Made by `sharedCache`. */
export interface SharedCache {
  /**
   * `source` read through the cache. `key` names the file, as the option of `cached` does. A file
   * that cannot be stored is not cached either. Closing the result closes `source`.
   */
  wrap(source: Source, key?: string | URL): SharedSource;
  /** Writes what is unwritten to the store, and frees the memory. Close the sources first. */
  close(): Promise<void>;
}

/**
 * A cache for a server. Its files share one memory limit, and it fetches exactly the bytes that are
 * read and not held, in requests of at most 16 MiB. Readers of the same bytes share one fetch, even
 * if each has wrapped its own source. Unlike `cached`, it never reads ahead.
 */
export function sharedCache(options: SharedCacheOptions = {}): SharedCache {
  const { maxBytes = 64 * 1024 * 1024, onStoreEvent } = options;
  checkWholeNumber('maxBytes', maxBytes);
  const pool = new PagePool(maxBytes, options);
  const fetches = new Fetches();
  return {
    wrap(source, key) {
      const finder = new FileFinder(source, pool, { key, onStoreEvent });
      return markAsCache(new CachedFile(source, finder, fetches), 'shared');
    },
    close: () => pool.close(),
  };
}
