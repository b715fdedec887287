// Which entries are hard links to the same content. No I/O.
import { exactName } from '../names.js';
import type { Entry } from '../types.js';

/** What an entry and the hard links to it share. */
export interface Inode {
  /** The entry that holds the content. */
  readonly origin: Entry;
  /** Where the content is in the folder. */
  readonly paths: Set<string>;
  /** Where the content waits, if it is written and not yet in the folder. */
  staged?: string | undefined;
}

export interface Item {
  readonly entry: Entry;
  readonly inode: Inode;
}

export class Inodes {
  /** The latest under each name. A zip has no hard links, so none of its names is kept. */
  readonly #byName: Map<string, Inode> | undefined;

  constructor(isZip: boolean) {
    this.#byName = isZip ? undefined : new Map();
  }

  /** To be called for every entry in order, chosen or not, since a hard link may point at any. */
  note(entry: Entry): Item {
    const { name, type, linkTarget = '' } = entry;
    const shared = type === 'hardlink' ? this.#byName?.get(exactName(linkTarget)) : undefined;
    const inode = shared ?? { origin: entry, paths: new Set() };
    this.#byName?.set(exactName(name), inode);
    return { entry, inode };
  }
}
