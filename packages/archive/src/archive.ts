import type { OwnedBytes, ReadOptions } from '@core/readseeker';
import { ArchiveEntry } from './entry.js';
import { UnsupportedArchiveError } from './errors.js';
import type { Input } from './input.js';
import type { Archive, ArchiveFormat, Entry, SaveIndexOptions } from './types.js';

/** How a format finds its entries. */
export interface Listing {
  /** `undefined` beyond the last. */
  at(index: number, options?: ReadOptions): Entry | undefined | Promise<Entry | undefined>;
  /** As `Archive.get`. */
  find(name: string, options?: ReadOptions): Entry | undefined | Promise<Entry | undefined>;
}

export function checkIndexable(format: ArchiveFormat): void {
  if (format === 'tar' || format === 'tar.gz') return;
  const why = format === 'zip' ? 'A zip has a directory of its own' : `A ${format} cannot seek`;
  throw new UnsupportedArchiveError(`${why}. A saved index is for a tar or a tar.gz.`);
}

/** What archives of every format share: aborting, closing and prefetching. */
export class ListedArchive implements Archive {
  readonly format: ArchiveFormat;

  readonly #input: Input;
  readonly #listing: Listing;

  constructor(format: ArchiveFormat, input: Input, listing: Listing) {
    if (input.settings.index) checkIndexable(format);
    this.format = format;
    this.#input = input;
    this.#listing = listing;
  }

  async *entries(options?: ReadOptions): AsyncIterable<Entry> {
    for (let index = 0; ; index++) {
      this.#checkWanted(options);
      const entry = await this.#listing.at(index, options);
      if (!entry) return;
      yield entry;
    }
  }

  async get(name: string, options?: ReadOptions): Promise<Entry | undefined> {
    this.#checkWanted(options);
    return this.#listing.find(name, options);
  }

  prefetch(entries: Iterable<Entry>): void {
    const input = this.#input;
    if (input.lifetime.aborted || !input.canSeek) return;
    input.cache.prefetch(
      [...entries].flatMap((entry) => ArchiveEntry.extentOf(entry, input) ?? []),
    );
  }

  saveIndex(options: SaveIndexOptions = {}): Promise<OwnedBytes> {
    return this.#input.guard(options, async (signal) => {
      checkIndexable(this.format);
      const { indexTar } = await import('./saved-index/make.js');
      return indexTar(this.#input, this.format === 'tar.gz', { ...options, signal });
    });
  }

  close(): Promise<void> {
    return this.#input.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #checkWanted(options: ReadOptions | undefined): void {
    this.#input.lifetime.throwIfAborted();
    options?.signal?.throwIfAborted();
  }
}
