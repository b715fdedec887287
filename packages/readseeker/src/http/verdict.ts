// What the judge is given, and what it decides.
import type { HttpStatusError, ReadSeekerError } from '../errors.js';
import type { Validate } from '../source.js';
import type { FetchResponse } from '../transport/fetch.js';
import type { RangeAsk } from './ask.js';
import type { Version } from './version.js';

/** The head of a response, and how it came about. */
export interface Answer extends Pick<FetchResponse, 'status' | 'headers'> {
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
export interface Known {
  readonly version: Version;
  /** Judged by answers, because Accept-Ranges is often missing. `undefined` before the first. */
  readonly seekable: boolean | undefined;
  readonly validate: Validate;
  readonly keepEncoding: boolean;
}

/** Where a body lies in the file. */
export interface Placement {
  readonly start: number;
  /** `Infinity` for a whole file whose size nobody has stated. */
  readonly end: number;
  /** Whether the body is worth keeping for later reads, as the whole file is. */
  readonly isLasting: boolean;
  /** A body of unstated length that ends just here may be only the slice that was asked for. */
  readonly doubtfulEnd?: number | undefined;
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
  /** Ask for the same bytes in this plainer form. */
  | { readonly kind: 'plainer'; readonly ask: RangeAsk }
  /** The fault may pass. `isBusy` means that it may come of too many requests at once. */
  | { readonly kind: 'wait'; readonly error: HttpStatusError; readonly isBusy: boolean }
  | { readonly kind: 'error'; readonly error: ReadSeekerError };
