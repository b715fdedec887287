// Puts entries into the folder, one at a time.
import { UnsupportedArchiveError } from '../errors.js';
import { quote } from '../text.js';
import type { Inode, Item } from './choose.js';
import type { Folder } from './folder.js';
import { splitName, unsafe } from './paths.js';
import type { Staging } from './staging.js';

/** No system takes a longer path. */
const MAX_LINK_BYTES = 4096;

export class Extraction {
  readonly #folder: Folder;
  readonly #staging: Staging;
  readonly #isZip: boolean;
  readonly #signal: AbortSignal | undefined;
  /** The latest at each path of the folder. */
  readonly #byPath = new Map<string, Inode>();

  constructor(folder: Folder, staging: Staging, isZip: boolean, signal: AbortSignal | undefined) {
    this.#folder = folder;
    this.#staging = staging;
    this.#isZip = isZip;
    this.#signal = signal;
  }

  /** Writes a file's content ahead of `place`, where it does not show yet. */
  async stage({ entry, inode }: Item): Promise<void> {
    splitName(entry.name, this.#isZip);
    if (inode.origin.type === 'file') inode.staged ??= await this.#staging.addFile(entry);
  }

  async place(item: Item): Promise<void> {
    const { entry, inode } = item;
    const { type } = inode.origin;
    const parts = splitName(entry.name, this.#isZip);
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
    if (this.#isZip) return;
    inode.staged = undefined;
    this.#byPath.get(path)?.paths.delete(path);
    this.#byPath.set(path, inode);
    inode.paths.add(path);
  }

  async #stageFile({ entry, inode }: Item): Promise<string> {
    const [original] = inode.paths;
    if (original !== undefined) return this.#staging.addHardLink(original);
    return (inode.staged ??= await this.#staging.addFile(entry));
  }

  async #stageSymlink({ entry, inode: { origin } }: Item, path: string): Promise<string> {
    if (origin.size > MAX_LINK_BYTES) throw unsafe(entry.name, 'it links to no valid path');
    const options = { signal: this.#signal, maxBytes: MAX_LINK_BYTES };
    const target = origin.linkTarget ?? (await origin.text(options));
    this.#folder.checkLink(entry, path, target);
    return this.#staging.addSymlink(entry, target);
  }
}
