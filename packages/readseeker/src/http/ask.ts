// What a request asks for, and the plainer forms to fall back on. Nothing here does I/O.
import type { ByteRange } from '../source.js';

/** A request for the bytes from `start` on, as `bytes=a-b`, as `bytes=a-`, or with no Range. */
export interface RangeAsk extends ByteRange {
  readonly form: 'closed' | 'open-ended' | 'plain';
  /** Whether the whole file will do, with all that comes before `start` discarded. */
  readonly mayReadWhole: boolean;
  /** Whether the response must settle the size, as the one that opens a file must. */
  readonly needsSize?: boolean;
  /** The status that the form before this one got. */
  readonly refusedWith?: number | undefined;
}

export type Ask =
  | RangeAsk
  | { readonly form: 'suffix'; readonly length: number }
  | { readonly form: 'list'; readonly ranges: readonly ByteRange[] }
  /** The caller sent the request, and handed us its response. */
  | { readonly form: 'unknown' };

/** One byte tells the size, where the tail cannot be had at once. */
export const FIRST_BYTE: RangeAsk = {
  form: 'closed',
  start: 0,
  end: 1,
  mayReadWhole: true,
  needsSize: true,
};

export function isRangeAsk(ask: Ask): ask is RangeAsk {
  return 'start' in ask;
}

export function hasRange(ask: Ask): boolean {
  return ask.form !== 'plain' && ask.form !== 'unknown';
}

export function rangeHeader(ask: Ask): string | undefined {
  switch (ask.form) {
    case 'closed':
      return `bytes=${ask.start}-${ask.end - 1}`;
    case 'open-ended':
      return `bytes=${ask.start}-`;
    case 'suffix':
      return `bytes=-${ask.length}`;
    case 'list':
      return `bytes=${ask.ranges.map(({ start, end }) => `${start}-${end - 1}`).join(',')}`;
    default:
      return undefined;
  }
}

/** The next of these that may still be tried: a suffix, a closed range, an open-ended one, no Range. */
export function plainerForm(
  ask: Ask,
  mayTry: { openEnded: boolean; plain: boolean },
): RangeAsk | undefined {
  if (ask.form === 'suffix') return FIRST_BYTE;
  if (ask.form !== 'closed' && ask.form !== 'open-ended') return undefined;
  if (ask.form === 'closed' && mayTry.openEnded)
    return { ...ask, form: 'open-ended', end: Infinity };
  if (ask.mayReadWhole && mayTry.plain) return { ...ask, form: 'plain', end: Infinity };
  return undefined;
}
