import type { OpenOptions } from '@core/readseeker';

const MIB = 1024 * 1024;

/** With a Source in place of a URL, only `signal`, `tail` and the limits apply. */
export interface ArchiveOptions extends OpenOptions {
  /** How much of a zip's end to fetch first. Default 256 KiB; less than 65 KiB counts as that. */
  tail?: number | undefined;
  /** The most that `bytes()` and `text()` take in. Default 256 MiB. */
  maxEntryBytes?: number | undefined;
  /** The largest zip directory, or list of a tar's names. Default 64 MiB. */
  maxDirectoryBytes?: number | undefined;
  /** The most pax records, long names and sparse maps before one tar member. Default 1 MiB. */
  maxHeaderBytes?: number | undefined;
  /** The size of the archive's cache. Default 32 MiB. */
  maxCacheBytes?: number | undefined;
}

const DEFAULTS = {
  // The directory of some 2,500 entries, which saves most zips a round trip.
  tail: MIB / 4,
  maxEntryBytes: 256 * MIB,
  maxDirectoryBytes: 64 * MIB,
  maxHeaderBytes: MIB,
  maxCacheBytes: 32 * MIB,
};

/** A zip's end records and the longest comment fit in this. */
const MIN_TAIL = 65 * 1024;

export type Settings = Readonly<typeof DEFAULTS>;

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: ArchiveOptions): Settings {
  const settings = { ...DEFAULTS };
  for (const name of Object.keys(DEFAULTS) as (keyof Settings)[]) {
    settings[name] = checkLimit(name, options[name] ?? DEFAULTS[name]);
  }
  return { ...settings, tail: Math.max(settings.tail, MIN_TAIL) };
}

/** `Infinity` lifts a limit. */
export function checkLimit(name: string, value: number): number {
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new TypeError(`\`${name}\` must be a count of bytes, got ${value}.`);
}
