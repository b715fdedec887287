// The folder that is extracted into. Every path that is written to comes from here, with no link in it.
import { lstatSync, type Stats } from 'node:fs';
import { chmod, mkdir, realpath, rename, unlink, utimes } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { quote } from '../text.js';
import type { Entry } from '../types.js';
import { ExtractError } from './error.js';
import { isWithin, unsafe } from './paths.js';

export class Folder {
  /** With every link resolved. */
  readonly root: string;

  readonly #overwrite: boolean;
  /** Paths that are known to be real folders. A folder is never replaced, so they stay so. */
  readonly #folders = new Set<string>();
  /** What this extraction has made. A later entry may replace it even without `overwrite`. */
  readonly #made = new Set<string>();
  readonly #folderEntries = new Map<string, Entry>();

  constructor(root: string, overwrite: boolean) {
    this.root = root;
    this.#overwrite = overwrite;
  }

  /** Makes the folder that a directory entry names. Its mode and time wait for `finish`. */
  async addDirectory(entry: Entry, parts: readonly string[]): Promise<void> {
    const path = await this.#makeFolders(entry, parts);
    const isOurs = this.#made.has(path) || this.#overwrite;
    if (isOurs && path !== this.root) this.#folderEntries.set(path, entry);
  }

  /** Makes the folders above an entry, and gives the path where it may go. */
  async makeRoom(entry: Entry, parts: readonly string[]): Promise<string> {
    const path = join(await this.#makeFolders(entry, parts.slice(0, -1)), parts.at(-1) ?? '');
    this.#checkFree(entry, path);
    return path;
  }

  /** Renames a finished file or link to a path from `makeRoom`. A link there is replaced, not followed. */
  async moveIn(entry: Entry, from: string, path: string): Promise<void> {
    // Something may have appeared there during a long download.
    this.#checkFree(entry, path);
    await rename(from, path);
    this.#made.add(path);
  }

  /** Refuses a symbolic link at `path` that would lead out of the folder. */
  async checkLink(entry: Entry, path: string, target: string): Promise<void> {
    if (target === '' || target.includes('\0'))
      throw unsafe(entry.name, 'it links to no valid path');
    const parent = dirname(path);
    // After another link, ".." leads up from where that points, which the text does not show.
    const parts = target.split(sep === '/' ? '/' : /[\\/]/);
    const upwards = parts.slice(0, parts.lastIndexOf('..') + 1).join(sep);
    const reached = await realpath(parent + sep + upwards).catch(() => undefined);
    const isPlain = !isAbsolute(target) && reached === resolve(parent, upwards);
    if (!isPlain || !isWithin(this.root, resolve(parent, target))) {
      throw unsafe(entry.name, `it links to ${quote(target)}, which may be outside the folder`);
    }
  }

  /** Gives folders their modes and times, now that nothing more is written into them. */
  async finish(
    attempt: (entry: Entry, work: () => Promise<void>) => Promise<unknown>,
  ): Promise<void> {
    // A folder that loses its permissions must come after those inside it.
    const deepestFirst = [...this.#folderEntries].sort(([a], [b]) => b.length - a.length);
    for (const [path, entry] of deepestFirst)
      await attempt(entry, () => setModeAndTime(path, entry));
  }

  async #makeFolders(entry: Entry, parts: readonly string[]): Promise<string> {
    let path = this.root;
    for (const part of parts) path = await this.#makeFolder(entry, join(path, part));
    return path;
  }

  /** Gives the folder's real path. */
  async #makeFolder(entry: Entry, path: string): Promise<string> {
    if (this.#folders.has(path)) return path;
    const found = look(path);
    if (found?.isSymbolicLink()) return this.#followLink(entry, path);
    if (!found?.isDirectory()) {
      if (found) {
        this.#checkFree(entry, path);
        await unlink(path);
      }
      await mkdir(path);
      this.#made.add(path);
    }
    this.#folders.add(path);
    return path;
  }

  async #followLink(entry: Entry, path: string): Promise<string> {
    const real = await realpath(path).catch(() => undefined);
    if (real !== undefined && isWithin(this.root, real) && look(real)?.isDirectory()) return real;
    throw unsafe(
      entry.name,
      'its path goes through a link that leads to no folder inside this one',
    );
  }

  #checkFree({ name }: Entry, path: string): void {
    const found = look(path);
    if (found?.isDirectory()) {
      throw new ExtractError(
        'ERR_FILE_EXISTS',
        `${quote(name)} was skipped: a folder has that name.`,
      );
    }
    if (!found || this.#overwrite || this.#made.has(path)) return;
    throw new ExtractError(
      'ERR_FILE_EXISTS',
      `${quote(name)} was skipped: ${quote(path)} exists. Pass \`overwrite\` to replace it.`,
    );
  }
}

/** Set-user-ID and the like are dropped, as unzip drops them. Some zips have a mode with no permissions. */
export async function setModeAndTime(path: string, { mode, mtime }: Entry): Promise<void> {
  if (!Number.isNaN(mtime.getTime())) await utimes(path, new Date(), mtime);
  if (mode) await chmod(path, mode & 0o777);
}

/** It is synchronous because the other form throws for a missing file, the usual case, which is slow. */
function look(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}
