// Puts entries into the folder, one at a time.
import { lstatSync } from 'node:fs';
import { UnsupportedArchiveError } from '../errors.js';
import { quote } from '../text.js';
import type { Inode, Item } from './choose.js';
import type { Folder } from './folder.js';
import { type PathRules, splitName, unsafe } from './paths.js';
import type { Staging } from './staging.js';

/** No system takes a longer path. */
const MAX_LINK_BYTES = 4096;

interface ExtractionOptions extends PathRules {
  readonly signal: AbortSignal | undefined;
}

export class Extraction {
  readonly #folder: Folder;
  readonly #staging: Staging;
  readonly #options: ExtractionOptions;
  /** The latest at each path of the folder. */
  readonly #byPath = new Map<string, Inode>();

  constructor(folder: Folder, staging: Staging, options: ExtractionOptions) {
    this.#folder = folder;
    this.#staging = staging;
    this.#options = options;
  }

  /** Writes a file's content ahead of `place`, where it does not show yet. */
  async stage({ entry, inode }: Item): Promise<void> {
    splitName(entry.name, this.#options);
    if (inode.origin.type === 'file') inode.staged ??= await this.#staging.addFile(entry);
  }

  async place(item: Item): Promise<void> {
    const { entry, inode } = item;
    const { type } = inode.origin;
    const parts = splitName(entry.name, this.#options);
    if (type === 'directory') return this.#folder.addDirectory(entry, parts);
    if (type === 'other') {
      throw new UnsupportedArchiveError(
        `${quote(entry.name)} was skipped: it is a device or a pipe.`,
      );
    }

    const path = this.#folder.makeRoom(entry, parts);
    // GNU tar stores a file that it is given twice as a link to itself.
    if (inode.paths.has(path)) return;
    const staged = await (type === 'symlink'
      ? this.#stageSymlink(item, path)
      : this.#stageFile(item));
    this.#folder.moveIn(entry, staged, path);

    // The rest is for hard links, which a zip does not have.
    if (this.#options.isZip) return;
    inode.staged = undefined;
    this.#byPath.get(path)?.paths.delete(path);
    this.#byPath.set(path, inode);
    inode.paths.add(path);
  }

  async #stageFile({ entry, inode }: Item): Promise<string> {
    const [original] = inode.paths;
    // Where case is ignored, a symbolic link `A` may have replaced the file `a`, and macOS would follow it.
    if (original !== undefined && lstatSync(original).isFile()) {
      return this.#staging.addHardLink(original);
    }
    return (inode.staged ??= await this.#staging.addFile(entry));
  }

  async #stageSymlink({ entry, inode: { origin } }: Item, path: string): Promise<string> {
    const { rootfs, signal } = this.#options;
    const target =
      origin.size > MAX_LINK_BYTES
        ? ''
        : (origin.linkTarget ?? (await origin.text({ signal, maxBytes: MAX_LINK_BYTES })));
    if (target === '' || target.includes('\0'))
      throw unsafe(entry.name, 'it links to no valid path');
    if (!rootfs) this.#folder.checkLink(entry, path, target);
    return this.#staging.addSymlink(entry, target);
  }
}
