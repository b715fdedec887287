import { closeSync, constants, fstatSync, ftruncateSync, lstatSync, openSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { hasCode, ignoreAbsence } from './files.js';

const { O_APPEND, O_CREAT, O_NOFOLLOW, O_WRONLY } = constants;
const APPEND = O_WRONLY | O_APPEND | O_NOFOLLOW;
const WRITABLE_BY_OTHERS = 0o022;

/**
 * A running count of the blocks that a folder's values take, kept as the length of a file.
 * Appending is atomic, so processes need no lock. Eviction corrects the count when it lists the folder.
 */
export class Usage {
  readonly #folder: string;
  readonly #path: string;
  /** This process's own count, where the file can be neither written nor replaced. */
  #inMemory: number | undefined;
  #hasCheckedMode = false;

  constructor(folder: string) {
    this.#folder = folder;
    this.#path = join(folder, 'readseeker-usage');
  }

  /** Whether the writes of other processes are in the count. */
  get isShared(): boolean {
    return this.#inMemory === undefined;
  }

  async read(): Promise<number> {
    return this.#inMemory ?? (await fs.stat(this.#path).catch(ignoreAbsence))?.size ?? 0;
  }

  /** Resolves to `false` if the count may have missed earlier writes, and so needs correcting. */
  async add(blocks: number): Promise<boolean> {
    const wasShared = this.isShared;
    try {
      return (await this.#append(blocks, APPEND)) && wasShared;
    } catch (error) {
      if (hasCode(error, 'ENOENT')) await this.#begin(blocks);
      else if (!isInTheWay(error)) throw error;
      else if (this.#inMemory === undefined) await this.#replace(blocks);
      else {
        this.#inMemory += blocks;
        return true;
      }
      return false;
    }
  }

  /** It is synchronous, so that another process has next to no time to append in between. */
  update(change: (blocks: number) => number): void {
    if (this.#inMemory !== undefined) {
      this.#inMemory = Math.max(0, change(this.#inMemory));
      return;
    }
    let file: number | undefined;
    try {
      // Not `truncateSync`, which also needs the right to read.
      file = openSync(this.#path, O_WRONLY | O_NOFOLLOW);
      ftruncateSync(file, Math.max(0, change(fstatSync(file).size)));
    } catch (error) {
      // Eviction goes on until the count is within the limit, so the count must follow it.
      if (isInTheWay(error)) this.#inMemory = Math.max(0, change(lstatSync(this.#path).size));
      else ignoreAbsence(error);
    } finally {
      if (file !== undefined) closeSync(file);
    }
  }

  async #begin(blocks: number): Promise<void> {
    this.#hasCheckedMode = false;
    await this.#append(blocks, APPEND | O_CREAT);
  }

  async #replace(blocks: number): Promise<void> {
    try {
      await fs.unlink(this.#path).catch(ignoreAbsence);
      await this.#begin(blocks);
    } catch (error) {
      if (!isInTheWay(error)) throw error;
      this.#inMemory = (this.#inMemory ?? 0) + blocks;
    }
  }

  /** Resolves to `false` if other users have been unable to append until now. */
  async #append(blocks: number, flags: number): Promise<boolean> {
    const handle = await fs.open(this.#path, flags, 0o600);
    try {
      await handle.appendFile(new Uint8Array(blocks));
      this.#inMemory = undefined;
      return this.#hasCheckedMode || !(await this.#openToOthers(handle));
    } finally {
      await handle.close();
    }
  }

  /** Lets whoever may add values to the folder count them. Resolves to whether that was needed. */
  async #openToOthers(handle: fs.FileHandle): Promise<boolean> {
    this.#hasCheckedMode = true;
    const [folder, file] = await Promise.all([fs.stat(this.#folder), handle.stat()]);
    const lacking = folder.mode & WRITABLE_BY_OTHERS & ~file.mode;
    // Only its owner may change the mode.
    if (lacking) await handle.chmod((file.mode & 0o777) | lacking).catch(() => {});
    return lacking !== 0;
  }
}

/** The file is another user's, is read-only, or is not a plain file. */
function isInTheWay(error: unknown): boolean {
  return hasCode(error, 'EACCES', 'EPERM', 'EISDIR', 'ELOOP');
}
