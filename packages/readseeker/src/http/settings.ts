import { checkWholeNumber } from '../arguments.js';
import type { Validate } from '../source.js';
import type { OpenOptions } from './options.js';
import { COMPARED_FACTS } from './version.js';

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
  // A request that queued inside the agent would have its idle timer running.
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
