// What the judge is given, and what it decides.
import type { HttpStatusError, ReadSeekerError } from '../../errors.js';
import type { Exchange } from '../../identity.js';
import type { ByteRange, Validate } from '../../source.js';
import type { Version } from '../../version.js';

/** The head of a response, and how it came about. */
export interface ResponseHead extends Exchange {
  readonly status: number;
  readonly url: string;
  /** When it came, in ms since 1970. */
  readonly time: number;
  /** How many redirects led here. */
  readonly redirects: number;
  /** The start of an error page. */
  readonly excerpt?: string | undefined;
  /** A browser shows another origin only some of the headers. */
  readonly isCrossOrigin?: boolean;
  /** Whether the transport undoes a Content-Encoding, as the platform's `fetch` does. */
  readonly isDecoded?: boolean;
  /** Whether the caller's `headers` function may be asked for a new token. */
  readonly mayRenewHeaders?: boolean;
  /** Whether the request did not say `Accept-Encoding: identity`, and a repeat could. */
  readonly mayDeclineEncoding?: boolean;
}

/** What earlier responses have shown, and the options that bear on judging. */
export interface FileState {
  readonly version: Version;
  /** Judged by answers, because Accept-Ranges is often missing. `undefined` before the first. */
  readonly seekable: boolean | undefined;
  /** The length of the longest range that has been served. */
  readonly longestRange?: number;
  /** `false` once a Content-Range has been found not to hold beside the whole file's Content-Length. */
  readonly trustsLabels?: boolean | undefined;
  readonly validate: Validate;
  readonly keepEncoding: boolean;
}

/** Where a body lies in the file. */
export interface Placement {
  readonly start: number;
  /** `Infinity` for a whole file whose size nobody has stated. */
  readonly end: number;
  /** Whether the body is worth keeping for later reads, as the whole file is. */
  readonly isReusable: boolean;
  /** A body of unstated length that ends just here may be only the slice that was asked for. */
  readonly doubtfulEnd?: number | undefined;
  /** Content-Length is the whole file's, so the body may stall at `end`, or go on past it. */
  readonly isOverstated?: boolean;
}

export type Verdict = Decision & {
  /** What the response has shown. It does not conflict with what was known. */
  readonly version?: Version;
  readonly seekable?: boolean | undefined;
};

type Decision =
  /** The body holds bytes of the file. `isSizeHidden` means that CORS keeps the size from us. */
  | { readonly kind: 'bytes'; readonly placement: Placement; readonly isSizeHidden?: boolean }
  /** The body holds the parts of a list, each with its own label. */
  | { readonly kind: 'parts' }
  /** The file ends before the bytes. With no size in `version`, that is only the server's word. */
  | { readonly kind: 'end' }
  /** A suffix or a list was not served, so single ranges must do its work. */
  | { readonly kind: 'unserved' }
  | { readonly kind: 'redirect'; readonly to: URL }
  /** Send the same request once more, with this changed. */
  | { readonly kind: 'repeat'; readonly change: 'renew-headers' | 'decline-encoding' }
  /** Ask for the same bytes in this plainer or shorter form. */
  | { readonly kind: 'plainer'; readonly request: OffsetRequest }
  /** The fault may pass. `isBusy` means that it may come of too many requests at once. */
  | { readonly kind: 'wait'; readonly error: HttpStatusError; readonly isBusy: boolean }
  | { readonly kind: 'error'; readonly error: ReadSeekerError };

/** A request for the bytes from `start` on, as `bytes=a-b`, as `bytes=a-`, or with no Range. */
export interface OffsetRequest extends ByteRange {
  readonly form: 'closed' | 'open-ended' | 'plain';
  /** Whether the whole file will do, with all that comes before `start` discarded. */
  readonly mayReadWhole: boolean;
  /** Whether the response must settle the size, as the one that opens a file must. */
  readonly needsSize?: boolean;
  /** The status that the form before this one got. */
  readonly refusedWith?: number | undefined;
  /** The length of the refused range that this shorter one replaces. */
  readonly refusedLength?: number | undefined;
}

export type RangeRequest =
  | OffsetRequest
  | { readonly form: 'suffix'; readonly length: number }
  | { readonly form: 'list'; readonly ranges: readonly ByteRange[] }
  /** The caller sent the request, and handed us its response. */
  | { readonly form: 'unknown' };

/** One byte tells the size, where the tail cannot be had at once. */
export const FIRST_BYTE: OffsetRequest = {
  form: 'closed',
  start: 0,
  end: 1,
  mayReadWhole: true,
  needsSize: true,
};

export const WHOLE_FILE: OffsetRequest = {
  form: 'plain',
  start: 0,
  end: Infinity,
  mayReadWhole: true,
};

export function hasOffset(request: RangeRequest): request is OffsetRequest {
  return 'start' in request;
}

export function hasRange(request: RangeRequest): boolean {
  return request.form !== 'plain' && request.form !== 'unknown';
}

export function rangeHeader(request: RangeRequest): string | undefined {
  switch (request.form) {
    case 'closed':
      return `bytes=${request.start}-${request.end - 1}`;
    case 'open-ended':
      return `bytes=${request.start}-`;
    case 'suffix':
      return `bytes=-${request.length}`;
    case 'list':
      return `bytes=${request.ranges.map(({ start, end }) => `${start}-${end - 1}`).join(',')}`;
    default:
      return undefined;
  }
}

/** The next of these that may still be tried: a suffix, a closed range, an open-ended one, no Range. */
export function plainerForm(
  request: RangeRequest,
  mayTry: { openEnded: boolean; plain: boolean },
): OffsetRequest | undefined {
  if (request.form === 'suffix') return FIRST_BYTE;
  if (request.form !== 'closed' && request.form !== 'open-ended') return undefined;
  if (request.form === 'closed' && mayTry.openEnded)
    return { ...request, form: 'open-ended', end: Infinity };
  if (request.mayReadWhole && mayTry.plain) return { ...request, form: 'plain', end: Infinity };
  return undefined;
}
