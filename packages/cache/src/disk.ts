import * as fs from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkWholeNumber } from '@core/readseeker/internal';
import { blocksAt, blocksOf, hasCode, ignoreAbsence, replaceFile } from './store/disk/files.js';
import { Space } from './store/disk/space.js';
import type { Store } from './store/store.js';

const KEY = /^[a-z\d-]{1,100}$/;
/** In a large folder, eviction that takes longer goes on in the background, and times no write out. */
const MAX_EVICTION_WAIT_MS = 500;

export interface DiskStoreOptions {
  /**
   * The most disk space to use. The least recently used values are evicted. The folder remembers
   * it, so the default is the limit of the last writer that gave one, or else 1 GiB.
   */
  maxBytes?: number | undefined;
}

class DiskStore implements Store {
  readonly #folder: string;
  readonly #space: Space;
  readonly #admissions = new Set<Promise<void>>();

  constructor(folder: string, maxBytes: number | undefined) {
    this.#folder = folder;
    this.#space = new Space(folder, maxBytes);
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
    const path = this.#pathOf(key);
    const replaced = await blocksAt(path);
    await this.#withRoom(() => replaceFile(path, value));
    await new Promise<void>((resolve, reject) => {
      const timer = setInterval(() => this.#space.isLarge && resolve(), MAX_EVICTION_WAIT_MS);
      const admission = this.#admit(path, blocksOf(value.length) - replaced).finally(() => {
        clearInterval(timer);
        this.#admissions.delete(admission);
      });
      this.#admissions.add(admission);
      admission.then(resolve, reject);
    });
  }

  async flush(): Promise<void> {
    await Promise.allSettled(this.#admissions);
  }

  /** Counts a value that was written, and makes room for it. If either fails, the value goes. */
  async #admit(path: string, growth: number): Promise<void> {
    try {
      await this.#withRoom(() => this.#space.add(Math.max(0, growth)));
      if (growth < 0) this.#space.remove(-growth);
      if (await this.#space.enforceLimit()) return;
      this.#space.remove(await blocksAt(path));
      throw new Error('The folder is at its limit, and its files cannot be deleted.');
    } catch (error) {
      await fs.unlink(path).catch(() => {});
      throw error;
    }
  }

  #pathOf(key: string): string {
    if (KEY.test(key)) return join(this.#folder, `${key}.readseeker`);
    throw new TypeError('`key` must be at most 100 lower-case letters, digits and hyphens.');
  }

  /** Runs `write` again for as long as the disk is full and there is something to evict. */
  async #withRoom(write: () => Promise<void>): Promise<void> {
    for (;;) {
      try {
        return await write();
      } catch (error) {
        if (!hasCode(error, 'ENOSPC', 'EDQUOT')) throw error;
        if (!(await this.#space.makeRoom().catch(() => false))) throw error;
      }
    }
  }
}

/** A store in a folder, which is made when needed. Any number of processes may share it. */
export function diskStore(dir: string | URL, options: DiskStoreOptions = {}): Store {
  const { maxBytes } = options;
  const folder = dir instanceof URL ? fileURLToPath(dir) : dir;
  if (typeof folder !== 'string' || !folder)
    throw new TypeError('`dir` must be the path of a folder.');
  if (maxBytes !== undefined) checkWholeNumber('maxBytes', maxBytes);
  return new DiskStore(resolve(folder), maxBytes);
}
