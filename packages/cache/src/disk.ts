import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkWholeNumber } from '@core/readseeker';
import type { Store } from './store/store.js';

/** What a file takes on most file systems is a multiple of this. */
const BLOCK_BYTES = 4096;
/** Eviction goes this far below the limit, so that it seldom has to list the folder. */
const EVICT_TO = 0.9;
/** Its length is the number of blocks in use. Appending is atomic, so processes need no lock. */
const USAGE_FILE = 'readseeker-usage';
/** Values, and the temporary files that a killed process leaves. No other file is ever touched. */
const OWN_FILE = /^[a-z\d-]+\.readseeker(-[a-f\d-]{36})?$/;
const KEY = /^[a-z\d-]{1,100}$/;

export interface DiskStoreOptions {
  /** The most disk space to use. The least recently used values are evicted. Default 1 GiB. */
  maxBytes?: number | undefined;
}

class DiskStore implements Store {
  readonly #folder: string;
  readonly #usageFile: string;
  readonly #maxBlocks: number;
  #evicting: Promise<void> | undefined;

  constructor(folder: string, maxBytes: number) {
    this.#folder = folder;
    this.#usageFile = join(folder, USAGE_FILE);
    this.#maxBlocks = Math.floor(maxBytes / BLOCK_BYTES);
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    const path = this.#pathOf(key);
    const now = new Date();
    // The date orders eviction. A folder that is read-only still serves its values.
    const touching = fs.utimes(path, now, now).catch(() => {});
    const [value] = await Promise.all([fs.readFile(path).catch(ignoreAbsence), touching]);
    return value;
  }

  async set(key: string, value: Uint8Array): Promise<void> {
    await this.#replace(this.#pathOf(key), value);
    const blocks = blocksOf(value.length);
    await fs.appendFile(this.#usageFile, new Uint8Array(blocks), { mode: 0o600 });
    const used = await this.#blocksInUse();
    // A count that has only just begun may have been deleted from a folder that is not empty.
    if (used <= this.#maxBlocks && used !== blocks) return;
    // An eviction under way may have listed the folder before this value was in it.
    await this.#evicting;
    await (this.#evicting ??= this.#evict().finally(() => (this.#evicting = undefined)));
  }

  #pathOf(key: string): string {
    if (KEY.test(key)) return join(this.#folder, `${key}.readseeker`);
    throw new TypeError('`key` must be at most 100 lower-case letters, digits and hyphens.');
  }

  /** Renaming is atomic. There is no fsync, since the cache checks what a power cut may damage. */
  async #replace(path: string, value: Uint8Array): Promise<void> {
    const temporary = `${path}-${randomUUID()}`;
    const write = (): Promise<void> => fs.writeFile(temporary, value, { mode: 0o600 });
    try {
      await write().catch(async (error: unknown) => {
        ignoreAbsence(error);
        await fs.mkdir(this.#folder, { recursive: true, mode: 0o700 });
        await write();
      });
      // Another process may have evicted it already.
      await fs.rename(temporary, path).catch(ignoreAbsence);
    } catch (error) {
      await fs.unlink(temporary).catch(() => {});
      throw error;
    }
  }

  async #blocksInUse(): Promise<number> {
    return (await fs.stat(this.#usageFile)).size;
  }

  /** Also corrects the count, which takes a replaced value twice and misses what a kill cut short. */
  async #evict(): Promise<void> {
    const countedBefore = await this.#blocksInUse();
    const files = await this.#list();
    let blocks = files.reduce((sum, file) => sum + file.blocks, 0);
    for (const file of files.sort((a, b) => a.usedAt - b.usedAt)) {
      if (blocks <= this.#maxBlocks * EVICT_TO) break;
      await fs.unlink(file.path).catch(ignoreAbsence);
      blocks -= file.blocks;
    }
    const addedMeanwhile = Math.max(0, (await this.#blocksInUse()) - countedBefore);
    await fs.truncate(this.#usageFile, blocks + addedMeanwhile);
  }

  async #list(): Promise<{ path: string; blocks: number; usedAt: number }[]> {
    const names = (await fs.readdir(this.#folder)).filter((name) => OWN_FILE.test(name));
    const files = [];
    // In batches, so that a large folder neither takes long nor keeps reads waiting.
    while (names.length > 0) {
      const batch = names.splice(-64).map(async (name) => {
        const path = join(this.#folder, name);
        const stats = await fs.lstat(path).catch(ignoreAbsence);
        return stats?.isFile()
          ? [{ path, blocks: blocksOf(stats.size), usedAt: stats.mtimeMs }]
          : [];
      });
      files.push(...(await Promise.all(batch)).flat());
    }
    return files;
  }
}

function blocksOf(bytes: number): number {
  return Math.max(1, Math.ceil(bytes / BLOCK_BYTES));
}

function ignoreAbsence(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
}

/** A store in a folder, which is made when needed. Any number of processes may share it. */
export function diskStore(dir: string | URL, options: DiskStoreOptions = {}): Store {
  const { maxBytes = 1024 * 1024 * 1024 } = options;
  const folder = dir instanceof URL ? fileURLToPath(dir) : dir;
  if (typeof folder !== 'string' || !folder)
    throw new TypeError('`dir` must be the path of a folder.');
  checkWholeNumber('maxBytes', maxBytes);
  return new DiskStore(resolve(folder), maxBytes);
}
