// Groups many ranges into spans, and spans into requests. No I/O.
import { sortRanges } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';

/** Past this, a second connection brings more than another merge saves. */
const REQUEST_BYTES = 1024 * 1024;
/** Apache refuses more than 200. And 100 stay under 4 KiB, half of what servers allow a header. */
const LIST_RANGES = 100;

/** A range that the caller wants, and its place in the caller's order. */
export interface Wanted extends ByteRange {
  readonly index: number;
}

/** Neighbouring ranges, fetched as one along with the gaps between them. */
export interface Span extends ByteRange {
  readonly members: readonly Wanted[];
}

/** Sorted, disjoint spans that cover every range that is not empty. */
export function toSpans(ranges: readonly Wanted[], gap: number): Span[] {
  const spans: { start: number; end: number; members: Wanted[] }[] = [];
  for (const range of sortRanges(ranges)) {
    const { start, end } = range;
    if (start === end) continue;
    const last = spans.at(-1);
    const isNear = last && start - last.end <= gap && end - last.start <= REQUEST_BYTES;
    if (last && (isNear || start < last.end)) {
      last.end = Math.max(last.end, end);
      last.members.push(range);
    } else {
      spans.push({ start, end, members: [range] });
    }
  }
  return spans;
}

/** The spans of each multi-range request. A long span is left alone in its list. */
export function toLists(spans: readonly Span[]): Span[][] {
  const lists: Span[][] = [];
  let room = 0;
  for (const span of spans) {
    const last = lists.at(-1);
    const length = span.end - span.start;
    if (last && last.length < LIST_RANGES && length <= room) {
      last.push(span);
      room -= length;
    } else {
      lists.push([span]);
      room = REQUEST_BYTES - length;
    }
  }
  return lists;
}
