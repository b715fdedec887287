import { Buffer } from 'node:buffer';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { blocksAt, blocksOf, EVICTABLE, ignoreAbsence, replaceFile } from './files.js';

/** How many files one round of eviction compares. In a smaller folder the order is exact. */
const SAMPLE_FILES = 1024;
/** Room for a sample of the longest names. */
const SAMPLE_BYTES = SAMPLE_FILES * 160;

export interface Candidate {
  readonly path: string;
  readonly blocks: number;
  readonly usedAt: number;
}

/**
 * Random samples of a folder's files. A directory cannot be read from the middle, so one listing is
 * shuffled and saved, and all processes take their samples from its end until it is used up.
 */
export class Candidates {
  readonly #folder: string;
  readonly #path: string;
  /** The rest of a listing that could not be saved, as on a full disk. */
  #unsaved: string[] = [];

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, 'readseeker-candidates');
  }

  /** What the saved listing takes on the disk. */
  blocks(): Promise<number> {
    return blocksAt(this.#path);
  }

  /** The next sample of the saved listing, or `undefined` if that is used up or out of date. */
  async next(): Promise<Candidate[] | undefined> {
    const names =
      this.#unsaved.length > 0
        ? this.#unsaved.splice(-SAMPLE_FILES)
        : await this.#takeSaved().catch(() => []);
    const sample = await this.#inspect(names);
    return sample.length > SAMPLE_FILES / 2 ? sample : undefined;
  }

  /** A sample of a new listing, and the names that are not in it. */
  async list(): Promise<{ sample: Candidate[]; rest: string[] }> {
    const rest = shuffle((await fs.readdir(this.#folder)).filter((name) => EVICTABLE.test(name)));
    return { sample: await this.#inspect(rest.splice(-SAMPLE_FILES)), rest };
  }

  async save(names: string[]): Promise<void> {
    this.#unsaved = [];
    const saving = names.length ? replaceFile(this.#path, names.join('\n')) : fs.unlink(this.#path);
    await saving.catch(() => (this.#unsaved = names));
  }

  /** Two processes may take the same names, which does no harm. */
  async #takeSaved(): Promise<string[]> {
    const handle = await fs.open(this.#path, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW);
    try {
      const { size } = await handle.stat();
      const tail = Buffer.alloc(Math.min(size, SAMPLE_BYTES));
      await handle.read(tail, 0, tail.length, size - tail.length);
      const lines = tail.toString('latin1').split('\n').slice(-SAMPLE_FILES);
      await handle.truncate(Math.max(0, size - lines.join('\n').length - 1));
      return lines.filter((name) => EVICTABLE.test(name));
    } finally {
      await handle.close();
    }
  }

  async #inspect(names: string[]): Promise<Candidate[]> {
    const found: Candidate[] = [];
    const inspect = async (name: string): Promise<void> => {
      const path = join(this.#folder, name);
      const stats = await fs.lstat(path).catch(ignoreAbsence);
      if (stats?.isFile())
        found.push({ path, blocks: blocksOf(stats.size), usedAt: stats.mtimeMs });
    };
    // In batches, so that reads do not wait behind them all in the thread pool.
    while (names.length > 0) await Promise.all(names.splice(-64).map(inspect));
    return found;
  }
}

function shuffle(names: string[]): string[] {
  for (let last = names.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [names[last], names[other]] = [names[other] as string, names[last] as string];
  }
  return names;
}
