import type { CacheOptions, StoreOptions } from '@core/cache';
import type { OpenOptions, Source } from '@core/readseeker';
import { checkWholeNumber } from '@core/readseeker/internal';
import { type IndexSetting, type IndexTarget, resolveIndex } from './saved-index/setting.js';
import type { ArchiveTarget } from './target.js';
import { type Decode, decoderFor } from './text.js';

const MIB = 1024 * 1024;
export const DEFAULT_MAX_CHECKPOINT_BYTES = 16 * MIB;

/** Those of `open` apply only to a URL, but for `signal` and `tail`. */
export interface ArchiveOptions extends OpenOptions, StoreOptions, Pick<CacheOptions, 'link'> {
  /**
   * The encoding of names that do not state theirs: a label that `TextDecoder` knows, or one of `cp437`,
   * `cp932`, `cp936`, `cp949` and `cp950`.
   */
  encoding?: string | undefined;
  /**
   * For a zip's encrypted entries, encoded as UTF-8. A function is called once, when the first of them
   * is read. ZipCrypto cannot always tell a wrong password from damage. No error shows the password.
   */
  password?: string | (() => string | undefined | Promise<string | undefined>) | undefined;
  /** Keeps a zip that must be downloaded whole, in place of memory. The archive closes the result. */
  spool?: ((chunks: AsyncIterable<Uint8Array>) => Promise<Source>) | undefined;
  /**
   * How much of a zip's end to fetch first. A longer directory takes a second request, and bytes after
   * the zip must fit in it. Default 256 KiB; less than 65 KiB counts as that.
   */
  tail?: number | undefined;
  /** The most that `bytes()` and `text()` take in, and that LZMA decodes in memory. Default 256 MiB. */
  maxEntryBytes?: number | undefined;
  /** The largest zip directory (default 256 MiB), or list of a tar's names (default 128 MiB). */
  maxDirectoryBytes?: number | undefined;
  /** The most pax records, long names and sparse maps of one tar member. Default 1 MiB. */
  maxHeaderBytes?: number | undefined;
  /** The largest zip to download from a server without ranges. Default 256 MiB; none with `spool`. */
  maxDownloadBytes?: number | undefined;
  /** The size of the archive's cache. Default 64 MiB. */
  maxCacheBytes?: number | undefined;
  /** The memory for the checkpoints of a tar.gz, or of a deflated entry's source. Default 16 MiB. */
  maxCheckpointBytes?: number | undefined;
  /** What `saveIndex` gave for this tar. `headers` go to its URL only at the archive's origin. */
  index?: IndexTarget | undefined;
}

export interface Settings {
  readonly tail: number;
  readonly maxEntryBytes: number;
  readonly maxZipDirectoryBytes: number;
  readonly maxTarListBytes: number;
  readonly maxHeaderBytes: number;
  readonly maxDownloadBytes: number;
  readonly maxCacheBytes: number;
  readonly maxCheckpointBytes: number;
  readonly link: ArchiveOptions['link'];
  readonly index: IndexSetting | undefined;
  readonly decodeName: Decode | undefined;
  /** A function, so that logging the settings does not show it. */
  readonly password: () => Promise<string | undefined>;
  readonly spool: ArchiveOptions['spool'];
}

/** The directory of some 2,500 entries, which saves most zips a round trip. */
const DEFAULT_TAIL = MIB / 4;
/** A zip's end records and the longest comment fit in this. */
const MIN_TAIL = 65 * 1024;

type Limit = 'tail' | (keyof ArchiveOptions & `max${string}Bytes`);

/** Fills in the defaults, and refuses an option that makes no sense with a `TypeError`. */
export function resolveOptions(options: ArchiveOptions, target: ArchiveTarget): Settings {
  const { encoding, password, spool } = options;
  const limit = (name: Limit, fallback: number): number =>
    checkLimit(name, options[name] ?? fallback);
  if (spool !== undefined && typeof spool !== 'function') {
    throw new TypeError('`spool` must be a function.');
  }
  return {
    tail: Math.max(limit('tail', DEFAULT_TAIL), MIN_TAIL),
    maxEntryBytes: limit('maxEntryBytes', 256 * MIB),
    maxZipDirectoryBytes: limit('maxDirectoryBytes', 256 * MIB),
    // A tar's members are kept as objects, which take several times what a zip's records do.
    maxTarListBytes: limit('maxDirectoryBytes', 128 * MIB),
    maxHeaderBytes: limit('maxHeaderBytes', MIB),
    maxDownloadBytes: limit('maxDownloadBytes', spool ? Infinity : 256 * MIB),
    maxCacheBytes: limit('maxCacheBytes', 64 * MIB),
    maxCheckpointBytes: limit('maxCheckpointBytes', DEFAULT_MAX_CHECKPOINT_BYTES),
    link: options.link,
    index: resolveIndex(options.index, target, options),
    decodeName: encoding === undefined ? undefined : decoderFor(encoding),
    password: askOnce(password),
    spool,
  };
}

/** `Infinity` lifts a limit. */
export function checkLimit(name: string, value: number): number {
  if (value === Infinity) return Number.MAX_SAFE_INTEGER;
  checkWholeNumber(name, value);
  return value;
}

function askOnce(password: ArchiveOptions['password']): Settings['password'] {
  if (typeof password !== 'function') checkPassword(password);
  const ask = async (): Promise<string | undefined> =>
    checkPassword(typeof password === 'function' ? await password() : password);
  let answer: Promise<string | undefined> | undefined;
  return () => (answer ??= ask());
}

function checkPassword(password: unknown): string | undefined {
  if (password === undefined || typeof password === 'string') return password;
  throw new TypeError('`password` must be a string, or a function that gives one.');
}
