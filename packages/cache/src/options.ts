import { checkWholeNumber } from '@core/readseeker';
import type { Settings } from './cache.js';
import type { Link } from './plan/link.js';
import { sizesFor } from './plan/sizes.js';
import type { StoreOptions } from './store/store.js';

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
const MIN_MAX_BYTES = 16 * 1024;

export interface CacheOptions extends StoreOptions {
  /** The most bytes to keep. Default 64 MiB. Less than 16 KiB counts as 16 KiB. */
  maxBytes?: number | undefined;
  /** The most bytes to fetch ahead of one reader. By default it follows the link; 0 turns that off. */
  maxReadAhead?: number | undefined;
  /** How far to read ahead, as a multiple of how far the reader has come. By default it follows the link. */
  readAheadFactor?: number | undefined;
  /** Plans for this link instead of measuring one, so that requests do not depend on timing. */
  link?: Link | undefined;
  /** The time in milliseconds, by which the link is measured. Default `performance.now`. */
  clock?: (() => number) | undefined;
}

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: CacheOptions): Settings {
  const { maxBytes = DEFAULT_MAX_BYTES, maxReadAhead, readAheadFactor, link } = options;
  const { clock = () => performance.now() } = options;
  for (const [name, value] of Object.entries({ maxBytes, maxReadAhead, readAheadFactor })) {
    if (value !== undefined) checkWholeNumber(name, value);
  }
  if (link !== undefined) checkLink(link);
  if (typeof clock !== 'function') throw new TypeError('`clock` must be a function.');
  const limits = { maxBytes: Math.max(maxBytes, MIN_MAX_BYTES), maxReadAhead, readAheadFactor };
  return { ...limits, clock, sizesFor: (measured) => sizesFor(link ?? measured, limits) };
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
