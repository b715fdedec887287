// What single headers mean. Nothing here does I/O.
import type { ByteRange } from './source.js';
import type { FetchResponse } from './transport/fetch.js';

type Head = Pick<FetchResponse, 'headers'>;
type HeadWithStatus = Pick<FetchResponse, 'status' | 'headers'>;

/** As curl's limit. Node's own is 16 KiB, which a long Link or Set-Cookie header goes over. */
export const MAX_HEADER_BYTES = 300 * 1024;

/** S3 keeps whatever an upload said, such as `UTF-8` or `aws-chunked`, on bytes that are plain. */
const REAL_CODING =
  /^(x-)?(gzip|deflate|br|zstd|compress|dcb|dcz|aes128gcm|exi|pack200-gzip|sdch|bzip2?|xz|lzma|lz4|snappy)$/;

export function header(response: Head, name: string): string | undefined {
  return response.headers.get(name) || undefined;
}

export function contentLength(response: Head): number | undefined {
  const text = header(response, 'content-length') ?? '';
  return /^\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined;
}

/** The codings that were applied to the body, or `identity`. */
export function contentEncoding(response: Head): string {
  const codings = header(response, 'content-encoding')
    ?.toLowerCase()
    .split(/[\s,]+/);
  return codings?.filter((coding) => REAL_CODING.test(coding)).join(', ') || 'identity';
}

/** HTTP dates are in GMT, though the asctime form does not say so (RFC 9110, 5.6.7). */
export function parseHttpDate(text: string): number {
  return Date.parse(text.replace(/ \d{4}$/, '$& GMT'));
}

/** How long the server asks us to wait, in ms from `now`. */
export function statedWait(response: HeadWithStatus, now: number): number | undefined {
  const text = header(response, 'retry-after') ?? rateLimitReset(response);
  if (text === undefined) return undefined;
  const wait = /^[\d.]+$/.test(text) ? Number(text) * 1000 : parseHttpDate(text) - now;
  return wait > 0 ? wait : undefined;
}

/** The seconds until every spent quota is back: `RateLimit: "x";r=0;t=7`, or its earlier drafts. */
function rateLimitReset(response: HeadWithStatus): string | undefined {
  const text = header(response, 'ratelimit') ?? '';
  const spent = text.split(',').filter((quota) => /;\s*r=0\b/.test(quota));
  const resets = spent.map((quota) => Number(/;\s*t=(\d+)/.exec(quota)?.[1] ?? 0));
  if (resets.length > 0) return String(Math.max(...resets));
  if (response.status !== 429) return undefined;
  return /\breset=(\d+)/.exec(text)?.[1] ?? header(response, 'ratelimit-reset');
}

/** Whether `text` may stand in a header's value (RFC 9110, 5.5). A line break may not. */
export function isHeaderText(text: string): boolean {
  return /^[\t\x20-\x7e\x80-\xff]*$/.test(text);
}

/** Headers come one character a byte, and `URL` would encode a raw UTF-8 name a second time. */
export function escapeRawBytes(header: string): string {
  return header.replace(
    /[\x80-\xff]/g,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Any other request header could be a secret. `name` is in lower case. */
export function isPublicHeader(name: string): boolean {
  return /^(accept|accept-language|user-agent)$/.test(name);
}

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
