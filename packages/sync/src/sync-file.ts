import { asBytes, checkOffset, onCollected, toOffset } from '@core/readseeker/internal';
import { type Bytes, ClosedError, type Offset } from '@core/readseeker/pure';
import { LRUCache } from 'lru-cache';
import type { Client } from './client.js';

/** One version of one file, whose reads block the thread. It keeps no process alive. */
export interface SyncFile extends Disposable {
  readonly size: number;
  /**
   * Fills `buffer` and returns the count, which is short only at the end. Starting beyond the size
   * is an `InvalidRangeError`. A failure throws the core's own class of error, with its `cause`.
   */
  readAt(buffer: Bytes, offset: Offset): number;
  /** Later reads throw `ClosedError`. Closing twice is harmless. */
  close(): void;
}

const PAGE_BYTES = 4096;
/** A trip to the other thread costs little beside copying this much. */
const MAX_BLOCK_PAGES = 16;
const MAX_PAGES = (16 * 1024 * 1024) / PAGE_BYTES;

interface Page {
  readonly bytes: Uint8Array;
  /** How many pages were fetched with it, itself included. */
  readonly blockPages: number;
}

/**
 * Keeps recent pages on the reading thread, so that most small reads never leave it. It fetches one
 * page for a lone read, and doubles that for a run. Reading further ahead is left to `cached`.
 */
export class PagedFile implements SyncFile {
  readonly size: number;
  readonly #client: Client;
  readonly #pages = new LRUCache<number, Page>({ max: MAX_PAGES });
  readonly #release: () => void;
  #isClosed = false;

  /** `release` is called once, when the file is closed or collected. */
  constructor(client: Client, size: number, release: () => void) {
    this.size = size;
    this.#client = client;
    this.#release = once(release);
    onCollected(this, this.#release);
  }

  readAt(buffer: Bytes, offset: Offset): number {
    if (this.#isClosed) throw new ClosedError('The file is closed.');
    this.#client.checkOpen();
    const start = toOffset(offset);
    checkOffset(start, this.size);
    const target = asBytes(buffer, 'buffer').subarray(0, this.size - start);
    if (target.length >= MAX_BLOCK_PAGES * PAGE_BYTES) this.#client.read(target, start);
    else this.#copyFromPages(target, start);
    return target.length;
  }

  close(): void {
    this.#isClosed = true;
    this.#pages.clear();
    this.#release();
  }

  [Symbol.dispose](): void {
    this.close();
  }

  #copyFromPages(target: Uint8Array, start: number): void {
    const end = start + target.length;
    for (let position = start; position < end; ) {
      const index = Math.floor(position / PAGE_BYTES);
      const page = this.#pages.get(index) ?? this.#fetch(index, end);
      const pageStart = index * PAGE_BYTES;
      const bytes = page.bytes.subarray(position - pageStart, end - pageStart);
      target.set(bytes, position - start);
      position += bytes.length;
    }
  }

  /** Fetches the pages from `first` to the one that holds `end`, or further if they go on a run. */
  #fetch(first: number, end: number): Page {
    const start = first * PAGE_BYTES;
    const run = Math.min(2 * (this.#pages.peek(first - 1)?.blockPages ?? 0), MAX_BLOCK_PAGES);
    let blockPages = Math.ceil((end - start) / PAGE_BYTES);
    while (blockPages < run && !this.#pages.has(first + blockPages)) blockPages++;

    const block = new Uint8Array(Math.min(blockPages * PAGE_BYTES, this.size - start));
    this.#client.read(block, start);
    for (let offset = 0; offset < block.length; offset += PAGE_BYTES) {
      // A view would keep the whole block in memory for as long as any of its pages.
      const bytes = block.slice(offset, offset + PAGE_BYTES);
      this.#pages.set(first + offset / PAGE_BYTES, { bytes, blockPages });
    }
    return this.#pages.get(first) as Page;
  }
}

function once(action: (() => void) | undefined): () => void {
  return () => {
    action?.();
    action = undefined;
  };
}
