// Turns the ranges that are missing into requests.
import type { ByteRange } from '@core/readseeker';
import type { Sizes } from './sizes.js';

/** The ranges of one request. More than one make a list. */
export type Plan = readonly ByteRange[];

export interface Situation {
  readonly mayList: boolean;
  /** Connections that are open and have nothing to do. */
  readonly idle: number;
  /** Requests that are under way or queued. */
  readonly busy: number;
  /** Whether none of these bytes are held or on their way. */
  isMissing(gap: ByteRange): boolean;
}

export function lengthOf({ start, end }: ByteRange): number {
  return end - start;
}

export function totalOf(ranges: readonly ByteRange[]): number {
  return ranges.reduce((sum, range) => sum + lengthOf(range), 0);
}

/** The blocks around a read, or the tail of the file if the read lies there. */
export function widen({ start, end }: ByteRange, size: number, { block, tail }: Sizes): ByteRange {
  const tailStart = Math.max(0, Math.ceil(size - tail));
  const [from, to] = start >= tailStart ? [tailStart, size] : [start, end];
  return { start: from - (from % block), end: Math.min(size, Math.ceil(to / block) * block) };
}

/** Covers `missing`, which is sorted and disjoint, in the way that should finish soonest. */
export function planRequests(
  missing: readonly ByteRange[],
  sizes: Sizes,
  situation: Situation,
): Plan[] {
  const ranges = coalesce(missing, sizes, situation);
  const shareAt = shareOut(totalOf(ranges), sizes, situation);
  const plans: ByteRange[][] = [];
  /** What the latest request can still take as a list. */
  let room = 0;

  for (const range of ranges) {
    const list = plans.at(-1);
    const isPart = situation.mayList && lengthOf(range) <= sizes.maxPart;
    if (list && isPart && lengthOf(range) <= room && list.length < sizes.listRanges) {
      list.push(range);
      room -= lengthOf(range);
      continue;
    }
    for (let { start } = range; start < range.end; ) {
      const share = shareAt(plans.length);
      const left = range.end - start;
      const isLast = left <= Math.min(share + sizes.minPiece / 2, sizes.maxPiece + sizes.gap);
      const length = isLast ? left : share;
      plans.push([{ start, end: start + length }]);
      start += length;
      room = isPart ? share - length : 0;
    }
  }
  return plans;
}

/** Joins ranges across the gaps that are cheaper to fetch than to leave out, shortest first. */
export function coalesce(
  ranges: readonly ByteRange[],
  sizes: Sizes,
  situation: Situation,
): ByteRange[] {
  const gaps = ranges
    .slice(1)
    .map((range, index) => ({ start: ranges[index]?.end ?? 0, end: range.start }))
    .filter((gap) => situation.isMissing(gap))
    .sort((a, b) => lengthOf(a) - lengthOf(b));

  // A list already takes one request. Without lists, joining may save opening connections.
  const { mayList, idle } = situation;
  const joins = ranges.length - (mayList ? 1 : Math.max(1, idle));
  const saving = gaps.slice(0, Math.max(0, joins));
  const worth = mayList || idle === 0 ? sizes.gap : sizes.detour;
  const bridged = new Set(saving.length === joins && totalOf(saving) <= worth ? saving : []);

  let surplus = 0;
  for (const gap of gaps) {
    surplus += lengthOf(gap);
    if (lengthOf(gap) > (mayList ? sizes.listGap : sizes.gap) || surplus > sizes.surplus) break;
    bridged.add(gap);
  }

  const bridgedEnds = new Set([...bridged].map(({ end }) => end));
  const joined: { start: number; end: number }[] = [];
  for (const { start, end } of ranges) {
    const last = joined.at(-1);
    if (last && bridgedEnds.has(start)) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}

/**
 * Gives the length of each request in turn, so that all finish together. A connection that is open
 * takes more than a new one, by its head start, and a new one is opened only for what is left over.
 */
function shareOut(total: number, sizes: Sizes, situation: Situation): (index: number) => number {
  const { headStart, minPiece, maxPiece } = sizes;
  const available = Math.max(1, sizes.connections - situation.busy);
  const open = Math.min(situation.idle, available, Math.max(1, Math.floor(total / minPiece)));
  const worthOpening = Math.floor(Math.max(0, total - open * headStart) / minPiece);
  const count = Math.max(1, Math.min(open + worthOpening, available));
  const share = Math.max(minPiece, (total - open * headStart) / count);
  const takesRounds = total > count * maxPiece;

  return (index) => {
    if (index < open) return Math.min(maxPiece, Math.ceil(share + headStart));
    // Equal pieces would all end together, and leave the link idle for a round trip each round.
    const staggered = Math.max(minPiece, (maxPiece * (index + 1)) / count);
    return Math.min(maxPiece, Math.ceil(takesRounds ? staggered : share));
  };
}
