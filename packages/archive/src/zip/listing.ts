import type { Listing } from '../archive.js';
import { ArchiveEntry } from '../entry.js';
import type { Input } from '../input.js';
import { exactName, usualName } from '../names.js';
import type { Entry } from '../types.js';
import { ZipContent } from './content.js';
import type { Directory } from './directory.js';
import { infoOf, linkDecoderOf, nameOf } from './metadata.js';
import { NameIndex } from './name-index.js';

/** Up to this many entries are kept, and so are the same objects in every loop. More are made anew. */
const MAX_KEPT = 100_000;

/** Makes a zip's entries from its directory as they are asked for. */
export class ZipListing implements Listing {
  readonly #input: Input;
  readonly #directory: Directory;
  readonly #kept: Map<number, Entry> | undefined;
  #index: NameIndex | undefined;

  constructor(input: Input, directory: Directory) {
    this.#input = input;
    this.#directory = directory;
    this.#kept = directory.count <= MAX_KEPT ? new Map() : undefined;
  }

  at(index: number): Entry | undefined {
    if (index >= this.#directory.count) return undefined;
    const entry = this.#kept?.get(index) ?? this.#makeEntry(index);
    this.#kept?.set(index, entry);
    return entry;
  }

  find(name: string): Entry | undefined {
    this.#index ??= new NameIndex(this.#directory.count, (index) => usualName(this.#nameAt(index)));
    let firstAlike: number | undefined;
    for (const index of this.#index.find(usualName(name))) {
      if (exactName(this.#nameAt(index)) === exactName(name)) return this.at(index);
      firstAlike ??= index;
    }
    return firstAlike === undefined ? undefined : this.at(firstAlike);
  }

  #nameAt(index: number): string {
    return nameOf(this.#directory.recordAt(index), this.#input.settings.decodeName).name;
  }

  #makeEntry(index: number): Entry {
    const input = this.#input;
    const record = this.#directory.recordAt(index);
    const { decodeName } = input.settings;
    const place = this.#directory.placeAt(index);
    const info = infoOf(record, place.start, decodeName);
    const content = new ZipContent(input, info.name, record, place);
    const decodeText = info.type === 'symlink' ? linkDecoderOf(record, decodeName) : undefined;
    return new ArchiveEntry(input, info, content, decodeText);
  }
}
