import { InvalidRangeError, type Offset } from '@core/readseeker/pure';
import { checkedOffset, checkedRange, checkHasRanges, type OffsetRange } from './checks.js';
import type { RangeSpec } from './parse-range.js';

/** The text of a Range header (RFC 9110, 14.2), in the order given and without spaces. */
export function formatRange(specs: readonly RangeSpec<Offset>[]): string {
  checkHasRanges(specs);
  return `bytes=${specs.map(formatSpec).join(',')}`;
}

function formatSpec(spec: RangeSpec<Offset>): string {
  if ('suffix' in spec) return `-${checkedOffset(spec.suffix)}`;
  const { start, end = Infinity } = spec;
  return end === Infinity ? `${checkedOffset(start)}-` : formatInclusive({ start, end });
}

/** The text of Content-Range (RFC 9110, 14.4). Leave out `range` for a 416, or an unknown `size`. */
export function formatContentRange(value: {
  readonly range?: OffsetRange | undefined;
  readonly size?: Offset | undefined;
}): string {
  const size = value.size === undefined ? undefined : checkedOffset(value.size);
  if (value.range) return `bytes ${formatInclusive(value.range, size)}/${size ?? '*'}`;
  if (size === undefined) throw new InvalidRangeError('Content-Range needs a `range` or a `size`.');
  return `bytes */${size}`;
}

function formatInclusive(range: OffsetRange, size?: number): string {
  const { start, end } = checkedRange(range, size);
  if (start === end) {
    throw new InvalidRangeError(`The range at ${start} is empty, which a header cannot express.`);
  }
  return `${start}-${end - 1}`;
}
