// What single response headers mean. Nothing here does I/O.
import type { FetchResponse } from '../transport/fetch.js';

type Head = Pick<FetchResponse, 'status' | 'headers'>;

/** S3 keeps whatever an upload said, such as `UTF-8` or `aws-chunked`, on bytes that are plain. */
const REAL_CODING =
  /^(x-)?(gzip|deflate|br|zstd|compress|dcb|dcz|aes128gcm|exi|pack200-gzip|sdch|bzip2?|xz|lzma|lz4|snappy)$/;

export function header(response: Head, name: string): string | undefined {
  return response.headers.get(name) || undefined;
}

export function contentLength(response: Head): number | undefined {
  const text = header(response, 'content-length') ?? '';
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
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
export function statedWait(response: Head, now: number): number | undefined {
  const text = header(response, 'retry-after') ?? rateLimitReset(response);
  if (text === undefined) return undefined;
  const wait = /^[\d.]+$/.test(text) ? Number(text) * 1000 : parseHttpDate(text) - now;
  return wait > 0 ? wait : undefined;
}

/** The seconds until every spent quota is back: `RateLimit: "x";r=0;t=7`, or its earlier drafts. */
function rateLimitReset(response: Head): string | undefined {
  const text = header(response, 'ratelimit') ?? '';
  const spent = text.split(',').filter((quota) => /;\s*r=0\b/.test(quota));
  const resets = spent.map((quota) => Number(/;\s*t=(\d+)/.exec(quota)?.[1] ?? 0));
  if (resets.length > 0) return String(Math.max(...resets));
  if (response.status !== 429) return undefined;
  return /\breset=(\d+)/.exec(text)?.[1] ?? header(response, 'ratelimit-reset');
}
