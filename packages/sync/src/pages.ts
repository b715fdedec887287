import type { Client } from './client.js';

const PAGE_BYTES = 4096;
/** A trip to the other thread costs little beside copying this much. */
const RUN_BLOCK_BYTES = 128 * 1024;
const MAX_BYTES = 32 * 1024 * 1024;
/** A longer read is not kept, since it would push out too much. */
const MAX_KEPT_READ_BYTES = MAX_BYTES / 16;

interface Page {
  readonly index: number;
  /** Where its bytes are in the ring. */
  readonly offset: number;
  /** The length of the block that it was fetched in. */
  readonly blockBytes: number;
}

/**
 * Keeps recent pages on the reading thread, so that most small reads never leave it. It fetches one
 * page for a lone read, and doubles that for a run. Reading further ahead is left to `cached`.
 */
export class Pages {
  readonly #client: Client;
  readonly #size: number;
  /** Each block overwrites the oldest. Allocating a buffer would cost more than the whole read. */
  readonly #ring: Uint8Array;
  #head = 0;
  readonly #byIndex = new Map<number, Page>();
  /** By their place in the ring. */
  readonly #byPlace: (Page | undefined)[] = [];

  constructor(client: Client, size: number) {
    this.#client = client;
    this.#size = size;
    // The system gives it memory only as it is written to.
    this.#ring = new Uint8Array(Math.min(MAX_BYTES, 2 * wholePages(size)));
  }

  /** Fills `target`, which must lie within the file. */
  read(target: Uint8Array, start: number): void {
    if (target.length > MAX_KEPT_READ_BYTES) return this.#client.read(target, start);
    const end = start + target.length;
    for (let position = start; position < end; ) {
      const index = Math.floor(position / PAGE_BYTES);
      const { offset } = this.#byIndex.get(index) ?? this.#fetch(index, end);
      const skipped = position % PAGE_BYTES;
      const length = Math.min(PAGE_BYTES - skipped, end - position);
      target.set(
        this.#ring.subarray(offset + skipped, offset + skipped + length),
        position - start,
      );
      position += length;
    }
  }

  /** Fetches the pages from `first` to the one that holds `end`, or further if they go on a run. */
  #fetch(first: number, end: number): Page {
    const start = first * PAGE_BYTES;
    const left = this.#size - start;
    const run = Math.min(
      2 * (this.#byIndex.get(first - 1)?.blockBytes ?? 0),
      RUN_BLOCK_BYTES,
      left,
    );
    let blockBytes = wholePages(end - start);
    while (blockBytes < run && !this.#byIndex.has(first + blockBytes / PAGE_BYTES)) {
      blockBytes += PAGE_BYTES;
    }

    const offset = this.#makeRoom(blockBytes);
    this.#client.read(this.#ring.subarray(offset, offset + Math.min(blockBytes, left)), start);
    for (let at = 0; at < blockBytes; at += PAGE_BYTES) {
      const page = { index: first + at / PAGE_BYTES, offset: offset + at, blockBytes };
      this.#byIndex.set(page.index, page);
      this.#byPlace[page.offset / PAGE_BYTES] = page;
    }
    this.#head = offset + blockBytes;
    return this.#byIndex.get(first) as Page;
  }

  /** Forgets the pages where the next block goes, and gives its offset. */
  #makeRoom(length: number): number {
    const offset = this.#head + length <= this.#ring.length ? this.#head : 0;
    for (let at = offset; at < offset + length; at += PAGE_BYTES) {
      const page = this.#byPlace[at / PAGE_BYTES];
      if (page && this.#byIndex.get(page.index) === page) this.#byIndex.delete(page.index);
    }
    return offset;
  }
}

function wholePages(length: number): number {
  return Math.ceil(length / PAGE_BYTES) * PAGE_BYTES;
}
