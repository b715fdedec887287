import { checkWholeNumber } from '../arguments.js';
import type { ReadSeekerError } from '../errors.js';
import type { Validate } from '../source.js';
import type { Fetch } from '../transport/fetch.js';
import { COMPARED_FACTS } from '../version.js';

/**
 * A URL, or a function that signs a new one and is called again when its last URL is refused. Pass
 * a signed URL as a string, since `URL` rewrites the apostrophes in a query. In a browser, a
 * relative URL is resolved once, against `location` and not against `<base>`.
 */
export type Locator = string | URL | (() => string | URL | Promise<string | URL>);

export type HeaderValues = Record<string, string> | Iterable<readonly [string, string]>;

export interface OpenOptions {
  /**
   * A function is called for each request, and once more after a 401. Range, Accept-Encoding and
   * If-* are ignored. Only Accept, Accept-Language and User-Agent follow a redirect to another
   * origin.
   */
  headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>) | undefined;
  /**
   * It should obey `redirect: 'manual'`. A network failure that it throws is retried, and any other
   * error is passed on. Default `defaultFetch`: node-fetch on a keep-alive agent in Node, and the
   * global `fetch` elsewhere.
   */
  fetch?: Fetch | undefined;
  /** For node-fetch: an `http.Agent`, or a function from a URL to one. Give it `keepAlive`. */
  agent?: object | undefined;
  /** The size, known beforehand. `open` then sends nothing. */
  size?: number | undefined;
  /** The version to insist on, with `lastModified`. Header text. */
  etag?: string | undefined;
  lastModified?: string | undefined;
  /** Open by fetching the last N bytes, and keep them. With `size`, the first read there does. */
  tail?: number | undefined;
  /**
   * `open` sends nothing. The first read asks for just its own bytes, and learns the version. If
   * that range ends exactly at the end of the file, `size` may stay unknown until a later read.
   */
  lazy?: boolean | undefined;
  /** Read the stored bytes of a file that is always served with a Content-Encoding. Node only. */
  keepEncoding?: boolean | undefined;
  /**
   * One GET for the whole file, which needs no range support. A forward seek discards bytes, a
   * backward one costs another request, and `tail` is ignored.
   */
  singleRequest?: boolean | undefined;
  /**
   * What every response must have in common with the first. Default `'etag'`: the ETag, the date
   * and the size. `'last-modified'` leaves out the ETag, and `'size'` the date too.
   */
  validate?: Validate | undefined;
  /** Attempts after a failure without progress. Default 4; 0 also turns resuming off. */
  retries?: number | undefined;
  /** Ms before the first retry. It triples each time, with up to 100% jitter. Default 80. */
  retryDelay?: number | undefined;
  /**
   * Ms of silence from the server that end an attempt. Time that a read is queued, or that the thread
   * is blocked, does not count. A `url` or `headers` function gets as long. Default 30,000.
   */
  idleTimeout?: number | undefined;
  /** Requests that may wait on the server at once. Default 32, or the agent's `maxSockets`. */
  maxRequests?: number | undefined;
  /** Closes the reader and its clones; reads then reject with the reason. */
  signal?: AbortSignal | undefined;
  /** Observes requests, retries and progress. What it throws or rejects with is ignored. */
  onEvent?: ((event: ReadSeekerEvent) => void) | undefined;
}

export interface FromResponseOptions extends OpenOptions {
  /** What was first asked for. After a redirect, secret `headers` are sent only if this is given. */
  url?: Locator | undefined;
}

/** `url` has no query and no password. `range` is the header's text. */
export type ReadSeekerEvent =
  | { type: 'request'; method: string; url: string; range: string | undefined }
  | { type: 'retry'; error: ReadSeekerError }
  | { type: 'progress'; bytes: number; bytesReceived: number };

const MAX_REQUESTS = 32;
/** A longer delay overflows setTimeout, which then fires at once. */
const MAX_TIMEOUT = 2 ** 31 - 1;

/** The options, with their defaults filled in. */
export interface Settings extends OpenOptions {
  tail: number;
  validate: Validate;
  retries: number;
  retryDelay: number;
  idleTimeout: number;
  maxRequests: number;
}

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: OpenOptions): Settings {
  const { maxSockets = Infinity } = (options.agent ?? {}) as { maxSockets?: number };
  const { tail = 0, retries = 4, retryDelay = 80, validate = 'etag' } = options;
  const { maxRequests = Math.min(MAX_REQUESTS, maxSockets) } = options;
  const idleTimeout = Math.min(options.idleTimeout ?? 30_000, MAX_TIMEOUT);

  if (options.size !== undefined) checkWholeNumber('size', options.size);
  checkWholeNumber('tail', tail);
  checkWholeNumber('retries', retries);
  checkWholeNumber('retryDelay', retryDelay);
  checkWholeNumber('idleTimeout', idleTimeout, 1);
  checkWholeNumber('maxRequests', maxRequests, 1);
  if (!Object.hasOwn(COMPARED_FACTS, validate)) {
    throw new TypeError("`validate` must be 'etag', 'last-modified', 'size' or 'off'.");
  }
  return {
    ...options,
    // `headers.get` gives null for a header that is missing.
    etag: options.etag ?? undefined,
    lastModified: options.lastModified ?? undefined,
    tail: options.singleRequest ? 0 : tail,
    validate,
    retries,
    retryDelay,
    idleTimeout,
    maxRequests,
  };
}
