import type { ByteRange } from './source.js';

export interface ContentRange {
  /** `undefined` in the form that a 416 carries. */
  readonly range: ByteRange | undefined;
  /** `undefined` when the total is `*`. */
  readonly size: number | undefined;
}

/** Parses Content-Range (RFC 9110, 14.4). Gives `undefined` unless it is valid and in bytes. */
export function parseContentRange(text: string | null | undefined): ContentRange | undefined {
  const match = /^bytes +(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/i.exec(text?.trim() ?? '');
  if (!match) return undefined;
  const [, first, last, total] = match;
  const size = total ? Number(total) : undefined;
  if (!Number.isSafeInteger(size ?? 0)) return undefined;
  if (!first) return total ? { range: undefined, size } : undefined;
  const range = { start: Number(first), end: Number(last) + 1 };
  const isValid = range.start < range.end && range.end <= (size ?? Number.MAX_SAFE_INTEGER);
  return isValid ? { range, size } : undefined;
}
