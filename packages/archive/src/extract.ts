import { setImmediate } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { notify } from '@core/readseeker/internal';
import { ArchiveLimitError, CorruptArchiveError, UnsupportedArchiveError } from './errors.js';
import { choose, type Item, type Listable } from './extract/choose.js';
import { ExtractError } from './extract/error.js';
import { Extraction } from './extract/extraction.js';
import { Folder, setModeAndTime } from './extract/folder.js';
import { Staging } from './extract/staging.js';
import { quote } from './text.js';
import type { Archive, ArchiveFormat, Entry } from './types.js';

export { ExtractError, type ExtractErrorCode } from './extract/error.js';

/** Errors that say nothing about the other entries. */
const FAULTS_OF_ONE_ENTRY = [
  ExtractError,
  CorruptArchiveError,
  UnsupportedArchiveError,
  ArchiveLimitError,
];
/** The next entry would fail in the same way. */
const DISK_FAULTS = ['ENOSPC', 'EDQUOT', 'EROFS', 'EIO'];

export interface ExtractOptions {
  /** Chooses the entries. Default: all of them. */
  filter?: ((entry: Entry) => boolean | Promise<boolean>) | undefined;
  /** Replaces files and links that are already in the folder, but never a folder. Default `false`. */
  overwrite?: boolean | undefined;
  /**
   * Takes the folder for the root of the archive's file system, as for a container's layer or a backup
   * by `tar -P`. Absolute names go inside it, and symbolic links are made whatever they point at.
   * Nothing is written through a link that leads out, but a program that follows one later will leave
   * the folder. Default `false`, which skips such names and links.
   */
  rootfs?: boolean | undefined;
  /** Stops the extraction, and removes unfinished files. Those that are in place stay. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: ExtractProgress) => unknown) | undefined;
  /** Hears of each entry that is skipped, as that happens. */
  onFailure?: ((failure: ExtractFailure) => unknown) | undefined;
}

export interface ExtractProgress {
  /** Of content written so far. */
  readonly bytes: number;
  /** Of all the chosen files. A tar does not tell that in advance. */
  readonly totalBytes: number | undefined;
}

export interface ExtractFailure {
  readonly name: string;
  /** Its message names the entry. */
  readonly error: Error;
}

export interface ExtractResult {
  /** How many entries were extracted. */
  readonly count: number;
  /** Of content written. */
  readonly bytes: number;
  readonly failures: ExtractFailure[];
}

/**
 * Writes an archive's entries into `dir`, and nowhere else. `dir` is made once an entry is chosen. One
 * that is damaged, unsafe or in the way is skipped, and listed in `failures`. The archive stays open.
 *
 * Files are written in `dir/.readseeker-XXXXXX`, which is left behind only if the process is killed. Of two
 * members with one name, the later stays. A backslash in a zip's name separates folders.
 */
export async function extract(
  archive: Omit<Archive, 'saveIndex'>,
  dir: string | URL,
  options: ExtractOptions = {},
): Promise<ExtractResult> {
  if (typeof archive?.entries !== 'function') {
    throw new TypeError('`archive` must be an open archive, such as `await openArchive(url)`.');
  }
  options.signal?.throwIfAborted();
  const path = typeof dir === 'string' ? dir : fileURLToPath(dir);
  const job = new Job(archive, options);
  await job.run(path);
  return job.result;
}

class Job {
  readonly result = { count: 0, bytes: 0, failures: [] as ExtractFailure[] };

  readonly #archive: Listable;
  readonly #options: ExtractOptions;

  constructor(archive: Listable, options: ExtractOptions) {
    this.#archive = archive;
    this.#options = options;
  }

  async run(dir: string): Promise<void> {
    const { format } = this.#archive;
    const choice = await choose(this.#archive, this.#options);
    if (!choice) return;
    const { items, totalBytes } = choice;
    const { folder, staging } = await this.#prepare(dir, totalBytes).catch((error: unknown) => {
      throw isSystemError(error) ? cannotWrite(`in ${quote(dir)}`, error) : error;
    });
    const { rootfs = false, signal } = this.#options;
    const extraction = new Extraction(folder, staging, { isZip: format === 'zip', rootfs, signal });
    try {
      if (format === 'zip' || format === 'tar') await this.#placeAll(extraction, items);
      else await this.#extractCompressedTar(extraction, items);
    } finally {
      await staging.remove();
    }
    for (const [path, entry] of folder.unfinished()) {
      await this.#attempt(entry, () => setModeAndTime(path, entry));
    }
  }

  async #prepare(
    dir: string,
    totalBytes: number | undefined,
  ): Promise<{ folder: Folder; staging: Staging }> {
    const { overwrite = false, signal, onProgress } = this.#options;
    const onBytes = (count: number): void => {
      this.result.bytes += count;
      notify(onProgress, { bytes: this.result.bytes, totalBytes });
    };
    const folder = Folder.open(dir, overwrite);
    return { folder, staging: await Staging.create(folder.root, { signal, onBytes }) };
  }

  /** One checksum, at the very end, covers all the members. None of them appears before it has passed. */
  async #extractCompressedTar(extraction: Extraction, chosen: AsyncIterable<Item>): Promise<void> {
    const staged: Item[] = [];
    try {
      for await (const item of chosen) {
        if (await this.#attempt(item.entry, () => extraction.stage(item))) staged.push(item);
      }
    } catch (error) {
      const isMerelyCut = error instanceof CorruptArchiveError && error.reason === 'truncated';
      if (isMerelyCut) await this.#placeAll(extraction, staged);
      throw error;
    }
    await this.#placeAll(extraction, staged);
  }

  async #placeAll(
    extraction: Extraction,
    items: Iterable<Item> | AsyncIterable<Item>,
  ): Promise<void> {
    for await (const item of items) {
      if (await this.#attempt(item.entry, () => extraction.place(item))) this.result.count++;
    }
  }

  /** Tells whether `work` succeeded. It throws only what the next entry would meet too. */
  async #attempt({ name }: Entry, work: () => void | Promise<void>): Promise<boolean> {
    // Small entries that are at hand need no I/O that waits, and would starve sockets and timers.
    await setImmediate();
    this.#options.signal?.throwIfAborted();
    try {
      await work();
      return true;
    } catch (cause) {
      const error = isSystemError(cause) ? cannotWrite(quote(name), cause) : (cause as Error);
      const isDiskFault = isSystemError(cause) && DISK_FAULTS.includes(cause.code);
      if (isDiskFault || !isFaultOfOneEntry(error, this.#archive.format)) throw error;
      this.result.failures.push({ name, error });
      notify(this.#options.onFailure, { name, error });
      return false;
    }
  }
}

function isFaultOfOneEntry(error: Error, format: ArchiveFormat): boolean {
  // No member lies beyond a cut, or beyond a decompressor's failure, which comes as the cause.
  // Looking for the next one would only download the tar again.
  if (format !== 'zip' && error instanceof CorruptArchiveError) {
    return error.reason !== 'truncated' && error.cause === undefined;
  }
  return FAULTS_OF_ONE_ENTRY.some((kind) => error instanceof kind);
}

interface SystemError extends Error {
  readonly code: string;
}

function isSystemError(error: unknown): error is SystemError {
  return typeof error === 'object' && error !== null && 'syscall' in error && 'code' in error;
}

/** The system's message goes on with paths that are the archive's text, or the staging folder's. */
function cannotWrite(what: string, cause: SystemError): ExtractError {
  const [reason] = cause.message.split(',');
  return new ExtractError('ERR_WRITE', `Cannot write ${what} (${reason}).`, { cause });
}
