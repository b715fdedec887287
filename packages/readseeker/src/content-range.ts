import type { ByteRange } from './source.js';

export interface ContentRange {
  /** `undefined` in the form that a 416 carries. */
  readonly range: ByteRange | undefined;
  /** `undefined` when the total is `*`. */
  readonly size: number | undefined;
}

/** Parses Content-Range (RFC 9110, 14.4). Gives `undefined` unless it is valid and in bytes. */
export function parseContentRange(text: string | null | undefined): ContentRange | undefined {
  const parsed = /^\s*bytes +[\d*]/i.test(text ?? '') ? parseLooseContentRange(text) : undefined;
  const { range, size = Infinity } = parsed ?? {};
  return !range || (range.start < range.end && range.end <= size) ? parsed : undefined;
}

/**
 * Takes the numbers from a Content-Range, even if it has `bytes=` or no unit, as hand-written
 * servers send it. The range may be empty or run past the size.
 */
export function parseLooseContentRange(text: string | null | undefined): ContentRange | undefined {
  const match = /^(?:bytes[ =:]*)?(?:(\d+)-(\d+|-1)|\*) ?\/ ?(?:(\d+)|\*)$/i.exec(
    text?.trim() ?? '',
  );
  const [, first, last, total] = match ?? [];
  const range = first && last ? { start: Number(first), end: Number(last) + 1 } : undefined;
  const size = total ? Number(total) : undefined;
  if (!range && size === undefined) return undefined;
  return [range?.start ?? 0, range?.end ?? 0, size ?? 0].every(Number.isSafeInteger)
    ? { range, size }
    : undefined;
}
