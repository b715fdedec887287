// The rules for buffers, offsets and options, which every package shares.
import { InvalidRangeError } from './errors.js';
import type { ByteRange, Bytes, Offset, ReadOptions } from './source.js';

/** A value as an error may show it. Text and objects go by their type, since they may hold secrets. */
function describe(value: unknown): string {
  if (typeof value === 'string') return 'a string';
  if (typeof value === 'bigint') return `the bigint ${value}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A view of the same memory as plain bytes. Anything else is a `TypeError` that names `name`. */
export function asBytes(value: Bytes, name: string): Uint8Array {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  // The tag is the same for a buffer from another realm, such as Jest's, where `instanceof` fails.
  if (/^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(value))) {
    return new Uint8Array(value);
  }
  throw new TypeError(
    `\`${name}\` must be a typed array, a DataView or an ArrayBuffer, not ${describe(value)}.`,
  );
}

/** A bigint as a number. One that is too large stays too large for `checkOffset`. */
export function toOffset(offset: Offset): number {
  return typeof offset === 'bigint' ? Number(offset) : offset;
}

/** Refuses anything but a safe integer from `min` to `max`. */
export function checkOffset(offset: number, max = Infinity, min = 0): void {
  if (Number.isSafeInteger(offset) && offset >= min && offset <= max) return;
  const limit = Math.min(max, Number.MAX_SAFE_INTEGER);
  throw new InvalidRangeError(
    `The offset must be a whole number from ${min} to ${limit}, not ${describe(offset)}.`,
  );
}

/** Checks a range and cuts it at `size`. The end is `Infinity` when neither bounds it. */
export function clampRange(start: Offset, end: Offset = Infinity, size = Infinity): ByteRange {
  const from = toOffset(start);
  const to = toOffset(end);
  checkOffset(from, size);
  // A read near the end of the largest file runs over 2^53, and is cut like any other.
  if (typeof to === 'number' && to > Number.MAX_SAFE_INTEGER) return { start: from, end: size };
  checkOffset(to, Infinity, from);
  return { start: from, end: Math.min(to, size) };
}

/** Refuses an option that is not a safe integer of `minimum` or more, with a `TypeError`. */
export function checkWholeNumber(name: string, value: number, minimum = 0): void {
  if (Number.isSafeInteger(value) && value >= minimum) return;
  throw new TypeError(
    `\`${name}\` must be a whole number of ${minimum} or more, got ${describe(value)}.`,
  );
}

/** The signal of a read. A number in its place is the habit from `fs.read`, and must not be ignored. */
export function signalOf(options: ReadOptions | undefined): AbortSignal | undefined {
  if (options === undefined || typeof options === 'object') return options?.signal;
  throw new TypeError(
    `\`options\` must be an object such as { signal }, not ${describe(options)}. ` +
      'To read at a position, call readAt(buffer, position).',
  );
}
