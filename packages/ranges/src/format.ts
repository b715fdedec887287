import { type ContentRange, checkOffset, InvalidRangeError } from '@core/readseeker/pure';
import { checkFilledRange } from './checks.js';
import type { RangeSpec } from './parse-range.js';

/** The text of a Range header (RFC 9110, 14.2), in the order given and without spaces. */
export function formatRange(specs: readonly RangeSpec[]): string {
  if (specs.length === 0) throw new InvalidRangeError('Expected at least one range, got none.');
  return `bytes=${specs.map(formatSpec).join()}`;
}

function formatSpec(spec: RangeSpec): string {
  if ('suffix' in spec) {
    checkOffset(spec.suffix);
    return `-${spec.suffix}`;
  }
  const { start, end = Infinity } = spec;
  if (end === Infinity) {
    checkOffset(start);
    return `${start}-`;
  }
  checkFilledRange({ start, end });
  return `${start}-${end - 1}`;
}

/** The text of Content-Range (RFC 9110, 14.4). Leave out `range` for a 416, or an unknown `size`. */
export function formatContentRange({ range, size }: Partial<ContentRange>): string {
  if (size !== undefined) checkOffset(size);
  if (range) {
    checkFilledRange(range, size);
    return `bytes ${range.start}-${range.end - 1}/${size ?? '*'}`;
  }
  if (size === undefined) throw new InvalidRangeError('Expected a range or a size, got neither.');
  return `bytes */${size}`;
}
