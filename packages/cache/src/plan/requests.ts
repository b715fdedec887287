// Turns the ranges that are missing into requests.
import type { ByteRange } from '@core/readseeker';
import type { Policy } from './policy.js';

/** A shorter read is taken for a header, whose neighbours will be wanted next. */
export const TINY_READ = 4096;

export function lengthOf({ start, end }: ByteRange): number {
  return end - start;
}

export function totalOf(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, range) => sum + lengthOf(range), 0);
}

/** The aligned blocks that `range` touches. */
export function blocksAround({ start, end }: ByteRange, blockSize: number): ByteRange {
  return { start: start - (start % blockSize), end: Math.ceil(end / blockSize) * blockSize };
}

/**
 * The ranges of the next request, sorted: as much from the front of `wanted` as one request takes.
 * `wanted` is disjoint, in any order. `mayFetch` tells whether a gap may be fetched along with it.
 */
export function nextRequest(
  wanted: Iterable<ByteRange>,
  { mergeGap, listGap, maxRanges, pieceBytes }: Policy,
  mayFetch: (gap: ByteRange) => boolean,
): ByteRange[] {
  const longestGap = maxRanges > 1 ? listGap : mergeGap;
  const ranges: { start: number; end: number }[] = [];
  let total = 0;
  for (const { start, end } of wanted) {
    const last = ranges.at(-1);
    const gap = { start: last?.end ?? Infinity, end: start };
    const length = lengthOf(gap);
    const joins = length === 0 || (length > 0 && length <= longestGap && mayFetch(gap));
    total += end - (joins ? gap.start : start);
    if (last && total > pieceBytes) break;
    if (last && joins) last.end = end;
    else if (ranges.length < maxRanges) ranges.push({ start, end });
    else break;
  }
  ranges.sort((a, b) => a.start - b.start);

  // A server may refuse a list, so one that saves next to nothing is sent as a plain range.
  const gaps = ranges
    .slice(1)
    .map(({ start }, at) => ({ start: ranges[at]?.end ?? 0, end: start }));
  if (gaps.length === 0 || totalOf(gaps) > mergeGap || !gaps.every(mayFetch)) return ranges;
  return [{ start: ranges[0]?.start ?? 0, end: ranges.at(-1)?.end ?? 0 }];
}
