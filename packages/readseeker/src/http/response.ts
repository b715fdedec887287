// What a response's status and headers mean. Nothing here does I/O.
import { parseContentRange } from '../content-range.js';
import { HttpStatusError, ProtocolError } from '../errors.js';
import type { FetchResponse } from './options.js';
import type { Version } from './version.js';

/** Where a body lies in the file. A whole file of unstated length has no `end`. */
export interface Placement {
  start: number;
  end?: number | undefined;
  size?: number | undefined;
  isWhole?: boolean;
}

export function header(response: FetchResponse, name: string): string | undefined {
  return response.headers.get(name) || undefined;
}

/** HTTP dates are in GMT, though the asctime form does not say so (RFC 9110, 5.6.7). */
export function parseHttpDate(text = ''): number {
  return Date.parse(text.replace(/ \d{4}$/, '$& GMT'));
}

export function contentLength(response: FetchResponse): number | undefined {
  const text = header(response, 'content-length') ?? '';
  return /^\d{1,15}$/.test(text) ? +text : undefined;
}

export function validators(response: FetchResponse): Version {
  return { etag: header(response, 'etag'), lastModified: header(response, 'last-modified') };
}

/** A browser hides Content-Range from another origin unless the server exposes it. */
export function hidesRange(response: FetchResponse): boolean {
  return response.type === 'cors' && response.status === 206 && !header(response, 'content-range');
}

/** Whether the server turned down the form of the Range, so that a plainer one may work. */
export function isRefusal(error: unknown): error is HttpStatusError {
  return error instanceof HttpStatusError && [400, 405, 416, 501].includes(error.status);
}

export function isTransientStatus(error: unknown): boolean {
  return error instanceof HttpStatusError && [408, 429, 500, 502, 503, 504].includes(error.status);
}

export function statusError(response: FetchResponse, url: string): HttpStatusError {
  const text = header(response, 'retry-after');
  const wait = Number(text) * 1000 || parseHttpDate(text) - Date.now();
  return new HttpStatusError(
    `Expected a file from ${url}, got status ${response.status}. Check the URL, access and server.`,
    response.status,
    wait > 0 ? wait : undefined,
  );
}

export function protocolError(expected: string, got: string | undefined): ProtocolError {
  return new ProtocolError(`Expected ${expected}, got ${got ?? 'none'}. Check the server.`);
}

export function contentRangeError(got?: string): ProtocolError {
  return protocolError('a Content-Range that fits, in Access-Control-Expose-Headers for CORS', got);
}

/** Refuses a response that carries no plain bytes of the file. A 416 passes, for the size it states. */
export function checkUsable(response: FetchResponse, url: string): void {
  if (response.status === 416) return;
  if (response.status !== 200 && response.status !== 206) throw statusError(response, url);
  // An encoded body's offsets, size and ETag are not the file's.
  const encoding = header(response, 'content-encoding');
  if (encoding && !/^identity$/i.test(encoding)) {
    throw protocolError('plain bytes', `Content-Encoding: ${encoding}`);
  }
}

/** Places a 200 or a 206. `askedStart` stands in for a Content-Range that CORS hides. */
export function place(response: FetchResponse, askedStart?: number): Placement {
  const length = contentLength(response);
  const text = header(response, 'content-range');
  const { range, size } = parseContentRange(text) ?? {};

  // Some proxies send a part under status 200; others leave a stale Content-Range on the whole.
  if (response.status === 200 && (!range || (size && length === size))) {
    return { start: 0, end: length, size: length, isWhole: true };
  }
  // A body shorter than its range is a cut, and is resumed. A longer one could be anything.
  if (range && (length ?? 0) <= range.end - range.start) return { ...range, size };
  if (!hidesRange(response) || !length || askedStart === undefined) throw contentRangeError(text);
  return { start: askedStart, end: askedStart + length };
}
