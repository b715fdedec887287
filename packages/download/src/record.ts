// The record beside a partial file. It is a stored format, which the README describes.
import { closeSync, constants, fstatSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { hostname } from 'node:os';
import { sleep } from '@core/readseeker/internal';
import { inProgressError } from './errors.js';
import type { Identity } from './identity.js';
import type { Piece } from './pieces.js';
import { besideTarget } from './target.js';

const FORMAT = 'readseeker-partial';
const VERSION = 1;
/** Far more than any record of ours. What lies beyond it is not read. */
const MAX_RECORD_BYTES = 16 * 1024 * 1024;

/** How often a running download saves its record. */
export const SAVE_INTERVAL_MS = 500;
/** A record that has not changed for this long has no running owner. */
const SILENCE_MS = 4 * SAVE_INTERVAL_MS;
const WATCH_INTERVAL_MS = 50;

export interface Progress {
  /** `undefined` if the file cannot be recognised, or nothing is known of it yet. */
  readonly file?: Identity | undefined;
  readonly pieces: readonly Piece[];
}

export interface Contents extends Progress {
  /** What the partial file that was set aside holds. */
  readonly old?: Progress | undefined;
}

interface Stored extends Contents {
  /** The download that was running when this was saved. */
  readonly owner?: { host: string; pid: number; savedAt: string } | undefined;
}

/**
 * An open record, which is also the lock on its download: a running owner keeps saving it. Its
 * calls are synchronous, so that no two saves can overlap.
 */
export class RecordFile {
  readonly #target: string;
  readonly #fd: number;
  /** What this process last saved. */
  #saved: string | undefined;

  constructor(target: string) {
    const { O_RDWR, O_CREAT, O_NOFOLLOW } = constants;
    this.#target = target;
    // It may hold the hash of a password, which others could try guesses against.
    this.#fd = openSync(besideTarget(target, 'json'), O_RDWR | O_CREAT | O_NOFOLLOW, 0o600);
  }

  /** False once another download has taken over from this one. */
  get isOurs(): boolean {
    return this.#read().trimEnd() === this.#saved;
  }

  /**
   * Becomes the owner, or throws if another download is running. Gives what was recorded, which is
   * `undefined` for a record that is new, damaged, or of another version.
   */
  async claim(signal: AbortSignal | undefined): Promise<Contents | undefined> {
    const text = this.#read();
    const stored = parse(text);
    const lockPath = besideTarget(this.#target, 'lock');
    const checkUnchanged = (): void => {
      const hasFinished = fstatSync(this.#fd).nlink === 0;
      if (hasFinished || this.#read() !== text) throw inProgressError(this.#target);
    };
    const watch = async (): Promise<void> => {
      for (let waited = 0; waited < SILENCE_MS; waited += WATCH_INTERVAL_MS) {
        await sleep(WATCH_INTERVAL_MS, signal);
        checkUnchanged();
      }
    };

    // A process id alone cannot tell whether the owner is running, since ids are reused.
    const { owner } = stored ?? {};
    if (owner && (owner.host !== hostname() || exists(owner.pid))) await watch();

    // The lock file makes checking and saving one step, so only one of those who saw `text` wins.
    while (!createExclusive(lockPath)) {
      await watch();
      // Its holder would have saved by now, so it was killed.
      rmSync(lockPath, { force: true });
    }
    try {
      checkUnchanged();
      this.save(stored ?? { pieces: [] }, 'running');
      return stored;
    } finally {
      rmSync(lockPath, { force: true });
    }
  }

  /** Overwrites the record in place, which works on a full disk and leaves no temporary file. */
  save({ file, pieces, old }: Contents, state: 'running' | 'stopped'): void {
    const owner =
      state === 'running'
        ? { host: hostname(), pid: process.pid, savedAt: new Date().toISOString() }
        : undefined;
    const json = JSON.stringify({ format: FORMAT, version: VERSION, file, pieces, old, owner });
    const length = Buffer.byteLength(json) + 1;
    const { size } = fstatSync(this.#fd);
    // Growing first means that, if there is no room, the last record stays whole.
    for (let end = size; end < length; ) end += writeSync(this.#fd, ' '.repeat(length - end), end);
    writeSync(this.#fd, `${json}${' '.repeat(Math.max(0, size - length))}\n`, 0);
    this.#saved = json;
  }

  close(): void {
    closeSync(this.#fd);
  }

  #read(): string {
    const bytes = Buffer.alloc(Math.min(fstatSync(this.#fd).size, MAX_RECORD_BYTES));
    return bytes.toString('utf8', 0, readSync(this.#fd, bytes, { position: 0 }));
  }
}

function parse(text: string): Stored | undefined {
  try {
    const record = JSON.parse(text) as Stored & { format: unknown; version: unknown };
    const isOurs = record.format === FORMAT && record.version === VERSION;
    const isSound = isOurs && hasOrderedPieces(record) && hasOrderedPieces(record.old ?? record);
    return isSound ? record : undefined;
  } catch {
    return undefined;
  }
}

function hasOrderedPieces({ file, pieces }: Progress): boolean {
  const bounds = [0, ...pieces.flatMap(({ start, end }) => [start, end])];
  if (file) bounds.push(file.size);
  return bounds.every(
    (bound, index) => Number.isSafeInteger(bound) && bound >= (bounds[index - 1] ?? 0),
  );
}

function createExclusive(path: string): boolean {
  try {
    closeSync(openSync(path, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function exists(pid: number): boolean {
  try {
    // Signal 0 is only a check.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
