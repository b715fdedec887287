import { checkOffset, toOffset } from '@core/readseeker/internal';
import { type ByteRange, InvalidRangeError, type Offset } from '@core/readseeker/pure';

/** A range as an argument, whose ends may be bigints. `end` is exclusive. */
export interface OffsetRange {
  readonly start: Offset;
  readonly end: Offset;
}

/** The offset as a number. Refuses anything but a safe integer from `min` to `max`. */
export function checkedOffset(offset: Offset, max?: number, min?: number): number {
  const number = toOffset(offset);
  checkOffset(number, max, min);
  return number;
}

/** The range in numbers. Refuses one that is backwards or unbounded. It may be empty. */
export function checkedRange(range: OffsetRange, size?: number): ByteRange {
  const start = checkedOffset(range.start);
  return { start, end: checkedOffset(range.end, size, start) };
}

/** Refuses an option that is not a number of 0 or more. NaN would turn a limit off unnoticed. */
export function checkLimit(name: string, value: number): void {
  if (!(value >= 0)) throw new TypeError(`\`${name}\` must be 0 or more, got ${value}.`);
}

export function checkHasRanges(ranges: readonly unknown[]): void {
  if (ranges.length === 0) throw new InvalidRangeError('The list of ranges is empty.');
}
