import type { ByteRange, Offset } from '@core/readseeker/pure';
import { checkedOffset, checkLimit } from './checks.js';
import { mergeRanges } from './range-set.js';

const DEFAULT_MAX_RANGES = 1000;

/** One item of a Range header: closed (`end` is exclusive), open, or the last `suffix` bytes. */
export type RangeSpec<T extends Offset = number> =
  { readonly start: T; readonly end?: T | undefined } | { readonly suffix: T };

/**
 * Why a Range header gives no ranges. One malformed item makes the whole list malformed. Any range
 * of an empty file is unsatisfiable: RFC 9110 allows a suffix, but no 206 can describe it.
 */
export interface RangeProblem {
  readonly type: 'malformed' | 'unknown-unit' | 'too-many' | 'unsatisfiable';
}

export interface ParseRangeOptions {
  /** Joins ranges that overlap or touch. The order of the header is kept. */
  merge?: boolean | undefined;
  /** A longer list is `'too-many'`. Default 1,000. */
  maxRanges?: number | undefined;
}

/** Parses a Range header (RFC 9110, 14.1) against a size, and drops the ranges that lie outside. */
export function parseRange(
  text: string,
  size: Offset,
  options: ParseRangeOptions = {},
): { readonly type: 'ranges'; readonly ranges: ByteRange[] } | RangeProblem {
  const fileSize = checkedOffset(size);
  const parsed = parseRangeSpecs(text, options);
  if (parsed.type !== 'specs') return parsed;

  const ranges = parsed.specs
    .map((spec) => resolve(spec, fileSize))
    .filter(({ start, end }) => start < end);
  if (ranges.length === 0) return { type: 'unsatisfiable' };
  return {
    type: 'ranges',
    ranges: options.merge ? mergeRanges(ranges, { keepOrder: true }) : ranges,
  };
}

/** Parses a Range header as it was written, for when the size is not known. */
export function parseRangeSpecs(
  text: string,
  { maxRanges = DEFAULT_MAX_RANGES }: Pick<ParseRangeOptions, 'maxRanges'> = {},
): { readonly type: 'specs'; readonly specs: RangeSpec[] } | RangeProblem {
  checkLimit('maxRanges', maxRanges);
  const [, unit, list = ''] = /^([\w!#$%&'*+.^`|~-]+)=(.*)$/s.exec(text.trim()) ?? [];
  if (unit === undefined) return { type: 'malformed' };
  if (unit.toLowerCase() !== 'bytes') return { type: 'unknown-unit' };

  const specs: RangeSpec[] = [];
  // A list may have spaces around its commas, and empty items (RFC 9110, 5.6.1.2).
  for (const [item] of list.matchAll(/[^, \t][^,]*/g)) {
    if (specs.length >= maxRanges) return { type: 'too-many' };
    const spec = parseSpec(item);
    if (!spec) return { type: 'malformed' };
    specs.push(spec);
  }
  return specs.length > 0 ? { type: 'specs', specs } : { type: 'malformed' };
}

function parseSpec(item: string): RangeSpec | undefined {
  const [, first, last] = /^(\d*)-(\d*)[ \t]*$/.exec(item) ?? [];
  if (!first) return last ? { suffix: saturate(Number(last)) } : undefined;
  const start = saturate(Number(first));
  if (!last) return { start };
  if (Number(last) < Number(first)) return undefined;
  const end = Number(last) + 1;
  return Number.isSafeInteger(end) ? { start, end } : { start };
}

/** Numerals may be of any length (RFC 9110, 14.1.2), and no file reaches this far. */
function saturate(offset: number): number {
  return Math.min(offset, Number.MAX_SAFE_INTEGER);
}

function resolve(spec: RangeSpec, size: number): ByteRange {
  if ('suffix' in spec) return { start: Math.max(0, size - spec.suffix), end: size };
  return { start: spec.start, end: Math.min(spec.end ?? size, size) };
}
