import type { OffsetRange } from '@core/ranges';
import type { ByteRange, Source } from '@core/readseeker';
import { clampRange } from '@core/readseeker/internal';
import { isCached } from '../is-cached.js';

interface Cache extends Source {
  evict(ranges: readonly ByteRange[]): Promise<void>;
}

/** Checks the argument of `evict`, whose default is the whole file. */
export function rangesToEvict(
  ranges: readonly OffsetRange[] | undefined = [{ start: 0, end: Infinity }],
  size: number | undefined,
): ByteRange[] {
  if (!Array.isArray(ranges)) throw new TypeError('`ranges` must be an array of { start, end }.');
  return ranges.map(({ start, end }: OffsetRange) => clampRange(start, end, size));
}

/** A cache below another would give the same bad bytes again. */
export async function evictFrom(source: Source, ranges: readonly ByteRange[]): Promise<void> {
  if (isCached(source)) await (source as Cache).evict(ranges);
}
