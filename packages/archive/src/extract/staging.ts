// A hidden folder beside the extracted files, where each is written until it is whole.
import { writeFileSync } from 'node:fs';
import { link, lutimes, mkdtemp, open, rm, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { chunksOf } from '../chunk-reader.js';
import type { Entry } from '../types.js';
import { setModeAndTime } from './folder.js';

/** An entry up to this size is read and written in one synchronous step, which is much cheaper than a stream. */
const SHORT_BYTES = 1024 * 1024;
const ZEROS = Buffer.alloc(64 * 1024);

export interface StagingOptions {
  readonly signal: AbortSignal | undefined;
  readonly onBytes: (count: number) => void;
}

export class Staging {
  readonly #folder: string;
  readonly #options: StagingOptions;
  #count = 0;

  constructor(folder: string, options: StagingOptions) {
    this.#folder = folder;
    this.#options = options;
  }

  static async create(root: string, options: StagingOptions): Promise<Staging> {
    return new Staging(await mkdtemp(join(root, '.readseeker-')), options);
  }

  /** Each of these gives the path of what it made. */
  addFile(entry: Entry): Promise<string> {
    return this.#add(async (path) => {
      if (entry.size <= SHORT_BYTES) await this.#writeAtOnce(entry, path);
      else await this.#writeInChunks(entry, path);
      setModeAndTime(path, entry);
    });
  }

  addHardLink(original: string): Promise<string> {
    return this.#add((path) => link(original, path));
  }

  addSymlink({ mtime }: Entry, target: string): Promise<string> {
    return this.#add(async (path) => {
      await symlink(target, path);
      if (!Number.isNaN(mtime.getTime())) await lutimes(path, new Date(), mtime);
    });
  }

  /** Deletes the folder, with whatever was not moved out of it. */
  remove(): Promise<void> {
    return rm(this.#folder, { recursive: true, force: true });
  }

  async #add(make: (path: string) => Promise<void>): Promise<string> {
    const path = join(this.#folder, String(this.#count++));
    try {
      await make(path);
      return path;
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    }
  }

  async #writeAtOnce(entry: Entry, path: string): Promise<void> {
    const { signal, onBytes } = this.#options;
    writeFileSync(path, await entry.bytes({ signal, maxBytes: SHORT_BYTES }), { flag: 'wx' });
    onBytes(entry.size);
  }

  /** Runs of zeros are left as holes, so that a sparse file takes no more room than it did. */
  async #writeInChunks(entry: Entry, path: string): Promise<void> {
    const { signal, onBytes } = this.#options;
    const file = await open(path, 'wx');
    try {
      let position = 0;
      for await (const chunk of chunksOf(entry.stream({ signal }))) {
        let done = ZEROS.subarray(0, chunk.length).equals(chunk) ? chunk.length : 0;
        while (done < chunk.length) {
          const left = chunk.length - done;
          done += (await file.write(chunk, done, left, position + done)).bytesWritten;
        }
        position += chunk.length;
        onBytes(chunk.length);
      }
      await file.truncate(position);
    } finally {
      await file.close();
    }
  }
}
