// The record beside a partial file. It is a stored format, which the README describes.
import { closeSync, constants, fstatSync, openSync, readSync, writeSync } from 'node:fs';
import { hostname } from 'node:os';
import type { Identity } from './identity.js';
import { pause } from './outage.js';
import type { Piece } from './pieces.js';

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

interface Contents extends Progress {
  /** The download that was running when this was saved. */
  readonly owner?: { host: string; pid: number; savedAt: string } | undefined;
}

/** An open record. Its calls are synchronous, so that no two saves can overlap. */
export class RecordFile {
  readonly #fd: number;
  readonly #isNew: boolean;

  constructor(path: string) {
    const { O_RDWR, O_CREAT, O_EXCL, O_NOFOLLOW } = constants;
    try {
      this.#fd = openSync(path, O_RDWR | O_CREAT | O_EXCL);
      this.#isNew = true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      this.#fd = openSync(path, O_RDWR | O_NOFOLLOW);
      this.#isNew = false;
    }
  }

  /** `undefined` for a record that is new, damaged, or of another version. */
  load(): Progress | undefined {
    return parse(this.#read());
  }

  /** Whether another download is running. A process id alone cannot tell, since ids are reused. */
  async isInUse(signal: AbortSignal | undefined): Promise<boolean> {
    if (this.#isNew) return false;
    const text = this.#read();
    const owner = parse(text)?.owner;
    // An empty record may have been created a moment ago.
    const mayBeInUse = owner ? owner.host !== hostname() || exists(owner.pid) : text.trim() === '';
    if (!mayBeInUse) return false;
    for (let waited = 0; waited < SILENCE_MS; waited += WATCH_INTERVAL_MS) {
      await pause(WATCH_INTERVAL_MS, signal);
      const hasFinished = fstatSync(this.#fd).nlink === 0;
      if (hasFinished || this.#read() !== text) return true;
    }
    return false;
  }

  /** Overwrites the record in place, which works on a full disk and leaves no temporary file. */
  save({ file, pieces }: Progress, state: 'running' | 'stopped'): void {
    const owner =
      state === 'running'
        ? { host: hostname(), pid: process.pid, savedAt: new Date().toISOString() }
        : undefined;
    const json = JSON.stringify({ format: FORMAT, version: VERSION, file, pieces, owner });
    const length = Buffer.byteLength(json) + 1;
    const { size } = fstatSync(this.#fd);
    // Growing first means that, if there is no room, the last record stays whole.
    for (let end = size; end < length; ) end += writeSync(this.#fd, ' '.repeat(length - end), end);
    writeSync(this.#fd, `${json}${' '.repeat(Math.max(0, size - length))}\n`, 0);
  }

  close(): void {
    closeSync(this.#fd);
  }

  #read(): string {
    const bytes = Buffer.alloc(Math.min(fstatSync(this.#fd).size, MAX_RECORD_BYTES));
    return bytes.toString('utf8', 0, readSync(this.#fd, bytes, { position: 0 }));
  }
}

function parse(text: string): Contents | undefined {
  try {
    const record = JSON.parse(text) as Contents & { format: unknown; version: unknown };
    const isOurs = record.format === FORMAT && record.version === VERSION;
    return isOurs && hasOrderedPieces(record) ? record : undefined;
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

function exists(pid: number): boolean {
  try {
    // Signal 0 is only a check.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
