import { toEntityTag, toHttpTime } from './validators.js';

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
   * call rejects with what it threw, and the caller may answer.
   */
  onError?: ((error: unknown) => void) | undefined;
  /** Aborting cuts the response off, and rejects the call with the reason. */
  signal?: AbortSignal | undefined;
}

export function isHeaderText(text: string): boolean {
  return /^[\t -~\x80-\xff]*$/.test(text);
}

/** Refuses an option that makes no sense with a `TypeError`. */
export function checkOptions(options: ServeOptions): void {
  const { contentType, etag, lastModified, disposition, cacheControl, maxRanges = 0 } = options;
  const demand = (name: keyof ServeOptions, kind: string, isValid: boolean): void => {
    if (isValid) return;
    throw new TypeError(`\`${name}\` must be ${kind}, got ${JSON.stringify(options[name])}.`);
  };
  demand('contentType', 'header text', isHeaderText(contentType ?? ''));
  demand('cacheControl', 'header text', isHeaderText(cacheControl ?? ''));
  demand('etag', 'an entity tag', !etag || toEntityTag(etag) !== undefined);
  demand('lastModified', 'a date', !lastModified || toHttpTime(lastModified) !== undefined);
  demand('disposition', 'attachment or inline', /^(attachment|inline)?$/.test(disposition ?? ''));
  demand('maxRanges', '0 or more', maxRanges >= 0);
}
