import type { ByteRange } from './source.js';

export interface ContentRange {
  /** `undefined` in the form that a 416 carries. */
  readonly range: ByteRange | undefined;
  /** `undefined` when the total is `*`. */
  readonly size: number | undefined;
}

/** Parses Content-Range (RFC 9110, 14.4). Gives `undefined` unless it is valid and in bytes. */
export function parseContentRange(text: string | null | undefined): ContentRange | undefined {
  const [, first, last, total] =
    /^\s*bytes +(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)\s*$/i.exec(text ?? '') ?? [];
  const size = total ? +total : undefined;
  const range = first && last ? { start: +first, end: +last + 1 } : undefined;
  const limit = size ?? range?.end;
  const fits = !range || (range.start < range.end && range.end <= (limit as number));
  return Number.isSafeInteger(limit) && fits ? { range, size } : undefined;
}
