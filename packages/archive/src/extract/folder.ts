// The folder that is extracted into. Every path that is written to comes from here, with no link in it.
// The calls are synchronous: each is a few microseconds of work, and a trip to the thread pool for each
// would take several times as long as all the rest.
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  type Stats,
  unlinkSync,
  utimesSync,
} from 'node:fs';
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

  /** Makes `dir` if need be. */
  static open(dir: string, overwrite: boolean): Folder {
    makeWithParents(dir);
    return new Folder(realpathSync.native(dir), overwrite);
  }

  /** Makes the folder that a directory entry names. Its time and exact mode are set at the end. */
  addDirectory(entry: Entry, parts: readonly string[]): void {
    const path = this.#makeFolders(entry, parts);
    const isOurs = this.#made.has(path) || this.#overwrite;
    if (!isOurs || path === this.root) return;
    this.#folderEntries.set(path, entry);
    // A private folder is private from the start, even if the end never comes.
    if (entry.mode !== undefined) chmodSync(path, (entry.mode & 0o777) | 0o700);
  }

  /** Makes the folders above an entry, and gives the path where it may go. */
  makeRoom(entry: Entry, parts: readonly string[]): string {
    const path = join(this.#makeFolders(entry, parts.slice(0, -1)), parts.at(-1) ?? '');
    this.#checkFree(entry, path);
    return path;
  }

  /** Renames a finished file or link to a path from `makeRoom`. A link there is replaced, not followed. */
  moveIn(entry: Entry, from: string, path: string): void {
    // Something may have appeared there during a long download.
    this.#checkFree(entry, path);
    renameSync(from, path);
    this.#made.add(path);
  }

  /** Refuses a symbolic link at `path` that would lead out of the folder. */
  checkLink(entry: Entry, path: string, target: string): void {
    const parent = dirname(path);
    if (
      isAbsolute(target) ||
      !climbsPlainly(parent, target) ||
      !isWithin(this.root, resolve(parent, target))
    ) {
      const reason = `it links to ${quote(target)}, which may be outside the folder`;
      throw unsafe(entry.name, reason, 'Pass `rootfs` to make such links.');
    }
  }

  /** The folders that await their modes and times. One that loses its permissions comes after those in it. */
  unfinished(): [path: string, entry: Entry][] {
    return [...this.#folderEntries].sort(([a], [b]) => b.length - a.length);
  }

  #makeFolders(entry: Entry, parts: readonly string[]): string {
    let path = this.root;
    for (const part of parts) path = this.#makeFolder(entry, join(path, part));
    return path;
  }

  /** Gives the folder's real path. */
  #makeFolder(entry: Entry, path: string): string {
    if (this.#folders.has(path)) return path;
    const found = look(path);
    if (found?.isSymbolicLink()) return this.#followLink(entry, path);
    if (!found?.isDirectory()) {
      if (found) {
        this.#checkFree(entry, path);
        this.#checkNothingIsLost(entry, path, found);
        unlinkSync(path);
      }
      mkdirSync(path);
      this.#made.add(path);
    }
    this.#folders.add(path);
    return path;
  }

  /** An archive may hold both `a` and `a/b`. Only a directory entry says that `a` has become a folder. */
  #checkNothingIsLost({ name, type }: Entry, path: string, found: Stats): void {
    if (type === 'directory' || found.size === 0 || !this.#made.has(path)) return;
    throw new ExtractError(
      'ERR_FILE_EXISTS',
      `${quote(name)} was skipped: the archive has a file where its folder would be.`,
    );
  }

  #followLink(entry: Entry, path: string): string {
    const real = realPathOf(path);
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

/** Set-user-ID and the like are dropped, as unzip drops them. */
export function setModeAndTime(path: string, { mode, mtime }: Entry): void {
  if (!Number.isNaN(mtime.getTime())) utimesSync(path, new Date(), mtime);
  if (mode !== undefined) chmodSync(path, mode & 0o777);
}

/** Node's `recursive` never ends where a folder that exists answers ENOENT, as /proc does. */
function makeWithParents(dir: string): void {
  if (existsSync(dir)) return;
  if (dirname(dir) !== dir) makeWithParents(dirname(dir));
  try {
    mkdirSync(dir);
  } catch (error) {
    // Another extraction may have made it just now.
    if (!existsSync(dir)) throw error;
  }
}

/**
 * Whether only real folders come before the last ".." of a link's target. After another link, ".."
 * leads up from where that points, which the text does not show and a later entry may change.
 */
function climbsPlainly(parent: string, target: string): boolean {
  const parts = target.split(sep === '/' ? '/' : /[\\/]/);
  let path = parent;
  return parts.slice(0, parts.lastIndexOf('..') + 1).every((part) => {
    path = join(path, part);
    return look(path)?.isDirectory();
  });
}

/** `undefined` if the path leads nowhere. Only the native form takes ".." after a link as the system does. */
function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function look(path: string): Stats | undefined {
  return lstatSync(path, { throwIfNoEntry: false });
}
