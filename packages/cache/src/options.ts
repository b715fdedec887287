import { checkWholeNumber } from '@core/readseeker/internal';
import type { Settings } from './cache.js';
import type { Link } from './plan/link.js';
import { forwardOnlyPolicy, policyFor } from './plan/policy.js';
import type { StoreOptions } from './store/store.js';

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const MIN_MAX_BYTES = 16 * 1024;
/** Bytes already read stay in the cache as long as those fetched ahead, so both must fit. */
const SHARE_AHEAD = 0.4;

export interface CacheOptions extends StoreOptions {
  /** The most bytes to keep. Default 64 MiB. Less than 16 KiB counts as 16 KiB. */
  maxBytes?: number | undefined;
  /**
   * Where the server has no ranges, a file of up to this size is downloaded once, as far as it is
   * read, and can then be read anywhere. Default and at most `maxBytes`.
   */
  maxDownloadBytes?: number | undefined;
  /** The most bytes to fetch ahead of one reader. 0 turns read-ahead off. By default the link sets the limit. */
  maxReadAhead?: number | undefined;
  /** How far to read ahead, at most, as a multiple of how far the reader has come. Default 16 to 64, by the link. */
  readAheadFactor?: number | undefined;
  /** Plans for this link instead of measuring one, so that requests do not depend on timing. */
  link?: Link | undefined;
  /** The time in milliseconds, by which the link is measured. Default `performance.now`. */
  clock?: (() => number) | undefined;
}

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: CacheOptions): Settings {
  const { maxBytes = DEFAULT_MAX_BYTES, maxReadAhead, readAheadFactor, link } = options;
  const { maxDownloadBytes, clock = () => performance.now() } = options;
  const sizes = { maxBytes, maxDownloadBytes, maxReadAhead, readAheadFactor };
  for (const [name, value] of Object.entries(sizes)) {
    if (value !== undefined) checkWholeNumber(name, value);
  }
  if (link !== undefined) checkLink(link);
  if (typeof clock !== 'function') throw new TypeError('`clock` must be a function.');
  const limit = Math.max(maxBytes, MIN_MAX_BYTES);
  const room = Math.floor(limit * SHARE_AHEAD);
  return {
    maxBytes: limit,
    wholeFileBytes: Math.min(limit, maxDownloadBytes ?? limit),
    room,
    maxReadAhead: maxReadAhead ?? Infinity,
    readAheadFactor,
    link,
    clock,
    policyFor: (conditions) =>
      conditions.isForwardOnly ? forwardOnlyPolicy(limit) : policyFor(conditions),
  };
}

function checkLink(link: Link): void {
  const { roundTripMs, bytesPerSecond, totalBytesPerSecond = bytesPerSecond } = { ...link };
  for (const [name, value] of Object.entries({
    roundTripMs,
    bytesPerSecond,
    totalBytesPerSecond,
  })) {
    if (Number.isFinite(value) && value > 0) continue;
    throw new TypeError(`\`link.${name}\` must be a number above 0.`);
  }
}
