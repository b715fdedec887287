import type { ByteRange } from '@core/readseeker/pure';
import { checkedRange, checkLimit, type OffsetRange } from './checks.js';

/** A sorted copy: by start, then by end. */
export function sortRanges<T extends OffsetRange>(ranges: readonly T[]): T[] {
  for (const range of ranges) checkedRange(range);
  return ranges.toSorted(
    (a, b) => Number(a.start) - Number(b.start) || Number(a.end) - Number(b.end),
  );
}

/**
 * Joins ranges that overlap, touch or lie at most `gap` bytes apart, and drops empty ones. The
 * result is sorted, or with `keepOrder` has each range in the place of its earliest member.
 */
export function mergeRanges(
  ranges: readonly OffsetRange[],
  { gap = 0, keepOrder }: { gap?: number | undefined; keepOrder?: boolean | undefined } = {},
): ByteRange[] {
  checkLimit('gap', gap);
  const merged: { start: number; end: number; place: number }[] = [];
  const placed = ranges.map((range, place) => {
    const { start, end } = checkedRange(range);
    return { start, end, place };
  });
  for (const next of sortRanges(placed)) {
    if (next.start === next.end) continue;
    const last = merged.at(-1);
    if (last && next.start - last.end <= gap) {
      last.end = Math.max(last.end, next.end);
      last.place = Math.min(last.place, next.place);
    } else {
      merged.push(next);
    }
  }
  if (keepOrder) merged.sort((a, b) => a.place - b.place);
  return merged.map(({ start, end }) => ({ start, end }));
}

/** Whether both lists name the same bytes, however they are ordered or cut. */
export function rangesEqual(a: readonly OffsetRange[], b: readonly OffsetRange[]): boolean {
  return rangeDelta(a, b).length === 0 && rangeDelta(b, a).length === 0;
}

/** The bytes that are wanted and not held, as sorted, disjoint ranges. */
export function rangeDelta(
  wanted: readonly OffsetRange[],
  held: readonly OffsetRange[],
): ByteRange[] {
  const covers = mergeRanges(held);
  const missing: ByteRange[] = [];
  let index = 0;
  for (const { start, end } of mergeRanges(wanted)) {
    let position = start;
    for (let cover = covers[index]; cover && cover.start < end; cover = covers[++index]) {
      if (position < cover.start) missing.push({ start: position, end: cover.start });
      position = Math.max(position, cover.end);
      // It may reach into the next wanted range too.
      if (cover.end > end) break;
    }
    if (position < end) missing.push({ start: position, end });
  }
  return missing;
}
