import { InvalidRangeError } from './errors.js';
import type { ByteRange } from './source.js';

/** Refuses anything but a safe integer from 0 up to `size`. */
export function checkOffset(offset: number, size = Infinity): void {
  if (!Number.isSafeInteger(offset) || offset < 0) {
    throw new InvalidRangeError(`Expected a whole offset of 0 or more, got ${offset}.`);
  }
  if (offset > size) {
    throw new InvalidRangeError(`Offset ${offset} is beyond the end of the file (${size} bytes).`);
  }
}

/** Checks a range and cuts it at `size`. The end is `Infinity` when neither bounds it. */
export function clampRange(start: number, end = Infinity, size = Infinity): ByteRange {
  checkOffset(start, size);
  if (end !== Infinity) checkOffset(end);
  if (end < start) throw new InvalidRangeError(`Range ends at ${end}, before its start ${start}.`);
  return { start, end: Math.min(end, size) };
}
