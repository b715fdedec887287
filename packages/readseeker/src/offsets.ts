import { InvalidRangeError } from './errors.js';
import type { ByteRange } from './source.js';

/** Refuses anything but a safe integer from `min` to `max`. */
export function checkOffset(offset: number, max = Infinity, min = 0): void {
  if (!Number.isSafeInteger(offset) || offset < min || offset > max) {
    throw new InvalidRangeError(`Expected a whole offset from ${min} to ${max}, got ${offset}.`);
  }
}

/** Checks a range and cuts it at `size`. The end is `Infinity` when neither bounds it. */
export function clampRange(start: number, end = Infinity, size = Infinity): ByteRange {
  checkOffset(start, size);
  if (end !== Infinity) checkOffset(end, Infinity, start);
  return { start, end: Math.min(end, size) };
}
