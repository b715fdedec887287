import { type ByteRange, checkOffset, clampRange, InvalidRangeError } from '@core/readseeker/pure';

/** Refuses a range that is backwards, unbounded or not made of offsets. It may be empty. */
export function checkRange({ start, end }: ByteRange): void {
  checkOffset(end);
  clampRange(start, end);
}

/** Header text has inclusive ends, and so no way to spell an empty range. */
export function checkFilledRange(range: ByteRange, size?: number): void {
  checkRange(range);
  checkOffset(range.end, size);
  if (range.start === range.end) {
    throw new InvalidRangeError(`Expected at least one byte, got an empty range at ${range.end}.`);
  }
}

/** Refuses an option that is not a number of 0 or more. NaN would turn a limit off unnoticed. */
export function checkLimit(name: string, value: number): void {
  if (!(value >= 0)) throw new TypeError(`\`${name}\` must be 0 or more, got ${value}.`);
}
