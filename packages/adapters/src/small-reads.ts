import { cached } from '@core/cache';
import type { Source } from '@core/readseeker/pure';

const SMALL_READ_BYTES = 32 * 1024;
const CACHE_BYTES = 8 * 1024 * 1024;

/**
 * Chooses where a read of `length` bytes goes. Parsers read headers a few bytes at a time, so those
 * share a cache, while a long read stays one request. Closing the cache would close `source`.
 */
export function cacheSmallReads(source: Source): (length: number) => Source {
  const cache = cached(source, { maxBytes: CACHE_BYTES });
  return (length) => (length <= SMALL_READ_BYTES ? cache : source);
}
