import { isHeaderText } from '@core/readseeker/internal';
import { toEntityTag, toHttpTime } from './validators.js';

/**
 * `contentType`, `etag` and `lastModified` default to the header that is already set on `res`, and
 * then to the source's. A value that cannot stand in a header is a `TypeError`.
 */
export interface ServeOptions {
  /** Default: the source's, else `application/octet-stream`. */
  contentType?: string | undefined;
  /** Default: the source's. Missing quotes are added. `false` sends none. */
  etag?: string | false | undefined;
  /** Default: the source's. `false` sends none. */
  lastModified?: string | Date | false | undefined;
  /** For Content-Disposition. Any text is safe. */
  fileName?: string | undefined;
  /** Default: `'attachment'` if there is a `fileName`. */
  disposition?: 'attachment' | 'inline' | undefined;
  /** Sent with 200, 206 and 304, and never with an error. */
  cacheControl?: string | undefined;
  /** A request for more ranges gets the whole file; with 0, every request does. Default 200. */
  maxRanges?: number | undefined;
  /** Closes the source when the response is over, however it ends. By default it is borrowed. */
  closeSource?: boolean | undefined;
  /**
   * Told when the source fails. If it throws before the response has begun, no 502 is sent: the
   * call rejects with what it threw, and the caller may answer. Once `contentResponse` has
   * resolved, what it throws goes to the body. If it returns a promise, a rejection is ignored.
   */
  onError?: ((error: unknown) => unknown) | undefined;
  /** Aborting cuts the response off, and rejects the call with the reason. */
  signal?: AbortSignal | undefined;
}

/** Tells `onError`. What it throws is the caller's to handle, but nobody waits for its promise. */
export function reportError({ onError }: ServeOptions, error: unknown): void {
  Promise.resolve(onError?.(error)).catch(() => {});
}

/** Refuses an option that makes no sense with a `TypeError`. */
export function checkOptions(options: ServeOptions): void {
  const { etag, lastModified, disposition, maxRanges = 0 } = options;
  for (const name of ['contentType', 'cacheControl'] as const) {
    if (!isHeaderText(options[name] ?? '')) {
      throw new TypeError(`\`${name}\` has a character that cannot stand in a header.`);
    }
  }
  if (etag && toEntityTag(etag) === undefined) {
    throw new TypeError('`etag` must be an entity tag, with no quote or control character inside.');
  }
  if (lastModified && toHttpTime(lastModified) === undefined) {
    throw new TypeError('`lastModified` must be a valid Date, or the text of one.');
  }
  if (disposition && disposition !== 'attachment' && disposition !== 'inline') {
    throw new TypeError("`disposition` must be 'attachment' or 'inline'.");
  }
  if (!(maxRanges >= 0)) throw new TypeError('`maxRanges` must be a number, 0 or more.');
}
