// What a response's status and headers mean. Nothing here does I/O.
import { parseContentRange } from '../content-range.js';
import { HttpStatusError, ProtocolError } from '../errors.js';
import type { FetchResponse } from './options.js';
import { type Facts, parseHttpDate } from './version.js';

/** Where a body lies in the file. `end` is `Infinity` for a whole file of unstated length. */
export interface Placement {
  start: number;
  end: number;
  size: number | undefined;
  isWhole: boolean;
}

export function header(response: FetchResponse, name: string): string | undefined {
  return response.headers.get(name) || undefined;
}

export function contentLength(response: FetchResponse): number | undefined {
  const text = header(response, 'content-length') ?? '';
  return /^\d+$/.test(text) && Number.isSafeInteger(+text) ? +text : undefined;
}

export function validators(response: FetchResponse): Facts {
  return { etag: header(response, 'etag'), lastModified: header(response, 'last-modified') };
}

/** An encoded body's offsets, size and ETag are not the file's. */
export function isEncoded(response: FetchResponse): boolean {
  return !/^(identity)?$/i.test(header(response, 'content-encoding') ?? '');
}

/** A browser hides Content-Range from another origin unless the server exposes it. */
export function hidesRange(response: FetchResponse): boolean {
  return response.type === 'cors' && response.status === 206 && !header(response, 'content-range');
}

export function statusError(response: FetchResponse, url: string): HttpStatusError {
  const { status } = response;
  const text = header(response, 'retry-after') ?? '';
  const wait = /^\d+$/.test(text) ? +text * 1000 : parseHttpDate(text) - Date.now();
  const advice = status >= 500 || status === 429 ? 'Try later' : 'Check the URL and credentials';
  return new HttpStatusError(
    `Expected 200 or 206 from ${url}, got ${status}. ${advice}.`,
    status,
    wait >= 0 ? wait : undefined,
  );
}

/** Places a 200 or a 206. `askedStart` stands in for a Content-Range that CORS hides. */
export function place(response: FetchResponse, askedStart?: number): Placement {
  const length = contentLength(response);
  const text = header(response, 'content-range');
  const { range, size } = parseContentRange(text) ?? {};
  const span = range ? range.end - range.start : 0;

  if (response.status === 200) {
    // Some proxies send a part under status 200; others leave a stale Content-Range on the whole.
    const isWhole = !range || span === size || (length !== undefined && length === size);
    if (isWhole) return { start: 0, end: length ?? Infinity, size: length, isWhole };
  }
  // A body shorter than its range is a cut, and is resumed. A longer one could be anything.
  if (range && (length ?? 0) <= span) return { ...range, size, isWhole: false };
  if (hidesRange(response) && length && askedStart !== undefined) {
    return { start: askedStart, end: askedStart + length, size: undefined, isWhole: false };
  }
  throw hidesRange(response)
    ? hiddenRangeError()
    : new ProtocolError(
        `Expected a Content-Range that fits the body, got ${text ?? 'none'} for ` +
          `${length ?? 'uncounted'} bytes. Check the server, or use \`singleRequest\`.`,
      );
}

export function hiddenRangeError(): ProtocolError {
  return new ProtocolError(
    'CORS hides Content-Range. Have the server send "Access-Control-Expose-Headers: ' +
      'Content-Range, ETag", or pass `size`.',
  );
}
