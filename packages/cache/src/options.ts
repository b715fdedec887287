import { BLOCK_BYTES } from './blocks.js';
import type { StoreOptions } from './store/store.js';

const MIB = 1024 * 1024;

export interface CacheOptions extends StoreOptions {
  /** The most bytes to keep. Default 64 MiB. Less than one block of 16 KiB counts as one block. */
  maxBytes?: number | undefined;
  /** The most bytes to fetch ahead of one sequential reader. Default 8 MiB; 0 turns that off. */
  maxReadAhead?: number | undefined;
  /** A sequential reader is expected to go on for this many times as far as it has come. Default 8. */
  readAheadFactor?: number | undefined;
}

export type Settings = Record<Exclude<keyof CacheOptions, keyof StoreOptions>, number>;

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: CacheOptions): Settings {
  const { maxBytes = 64 * MIB, maxReadAhead = 8 * MIB, readAheadFactor = 8 } = options;
  for (const [name, value] of Object.entries({ maxBytes, maxReadAhead, readAheadFactor })) {
    if (!Number.isSafeInteger(value) || value < 0) {
      throw new TypeError(`\`${name}\` must be a whole number of 0 or more, got ${value}.`);
    }
  }
  return { maxBytes: Math.max(maxBytes, BLOCK_BYTES), maxReadAhead, readAheadFactor };
}
