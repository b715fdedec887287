import { PartStore } from '@core/ranges';
import { LRUCache } from 'lru-cache';
import { GuardedStore } from './guarded-store.js';
import type { Run } from './page-format.js';
import type { StoreSettings } from './store.js';

/** A page that is not yet full waits this long for more bytes before it is written. */
const WRITE_DELAY_MS = 50;
/** With more pages than this being written, readers wait for the store. */
const MAX_PAGES_IN_WRITING = 64;
/** Roughly the memory that the objects around one addition of bytes take. */
const PIECE_OVERHEAD_BYTES = 512;

/** Which page: its key in the store, and how many bytes it has when it is full. */
export interface PageAddress {
  readonly key: string;
  readonly length: number;
}

interface Page extends PageAddress {
  /** Offsets count from the start of the page. */
  readonly parts: PartStore;
  pieces: number;
}

/** The recently used pages of any number of files, in memory, in front of a store if there is one. */
export class PagePool {
  readonly #store: GuardedStore | undefined;
  readonly #recent: LRUCache<string, Page>;
  readonly #loading = new Map<string, Promise<Page | undefined>>();
  /** Pages with bytes that no write has taken yet. They outlive eviction, as do those in writing. */
  readonly #changed = new Map<string, Page>();
  readonly #writing = new Map<string, { page: Page; done: Promise<void> }>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(maxBytes: number, settings: StoreSettings) {
    this.#store = settings.store ? new GuardedStore(settings.store, settings) : undefined;
    this.#recent = new LRUCache({
      maxSize: Math.max(1, maxBytes),
      sizeCalculation: ({ parts, pieces }) => parts.byteLength + pieces * PIECE_OVERHEAD_BYTES,
    });
  }

  /** What memory holds of a page. */
  peek({ key }: PageAddress): PartStore | undefined {
    return this.#find(key)?.parts;
  }

  /** What memory and the store hold of a page together. Never rejects. */
  async load(address: PageAddress): Promise<PartStore | undefined> {
    const { key } = address;
    let loading = this.#loading.get(key);
    if (!loading) {
      loading = this.#mergeStored(address).finally(() => this.#loading.delete(key));
      this.#loading.set(key, loading);
    }
    return (await loading)?.parts;
  }

  /** Resolves when the loads that are under way have ended. */
  async whenLoaded(): Promise<void> {
    await Promise.all(this.#loading.values());
  }

  /** Copies `bytes` into a page, and sees to it that they reach the store. */
  add(address: PageAddress, start: number, bytes: Uint8Array): void {
    if (this.peek(address)?.has({ start, end: start + bytes.length })) return;
    const page = this.#insert(address, [{ start, bytes }]);
    if (!this.#store) return;
    this.#changed.set(page.key, page);
    if (isFull(page) || this.#changed.size > MAX_PAGES_IN_WRITING) this.#write(page);
    else this.#timer ??= setTimeout(() => this.#writeChanged(), WRITE_DELAY_MS);
  }

  /** Resolves once the store has caught up enough for more bytes to be added. */
  async whenReady(): Promise<void> {
    for (const { done } of this.#writing.values()) {
      if (this.#writing.size <= MAX_PAGES_IN_WRITING) return;
      await done;
    }
  }

  /** Writes what is unwritten, and frees the memory. */
  async close(): Promise<void> {
    this.#writeChanged();
    for (const { done } of this.#writing.values()) await done;
    this.#recent.clear();
  }

  #find(key: string): Page | undefined {
    return this.#recent.get(key) ?? this.#changed.get(key) ?? this.#writing.get(key)?.page;
  }

  #insert({ key, length }: PageAddress, runs: readonly Run[]): Page {
    const page = this.#find(key) ?? { key, length, parts: new PartStore(), pieces: 0 };
    for (const { start, bytes } of runs) {
      const before = page.parts.byteLength;
      page.parts.add(start, bytes);
      if (page.parts.byteLength > before) page.pieces++;
    }
    // The LRU weighs a value only as it enters.
    this.#recent.delete(key);
    this.#recent.set(key, page);
    return page;
  }

  async #mergeStored(address: PageAddress): Promise<Page | undefined> {
    const runs = await this.#store?.read(address.key);
    return runs?.length ? this.#insert(address, runs) : this.#find(address.key);
  }

  #writeChanged(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const page of this.#changed.values()) this.#write(page);
  }

  /** One write of a page at a time. What is added to it meanwhile is written next. */
  #write(page: Page): void {
    const { key } = page;
    if (this.#writing.has(key)) return;
    const write = async (): Promise<void> => {
      // Another process may have stored other bytes of this page, which must not be overwritten.
      if (!isFull(page)) await this.load(page);
      await this.#store?.write(key, page.parts);
    };
    this.#changed.delete(key);
    const done = write().then(() => {
      this.#writing.delete(key);
      if (this.#changed.has(key)) this.#write(page);
    });
    this.#writing.set(key, { page, done });
  }
}

function isFull({ parts, length }: Page): boolean {
  return parts.byteLength === length;
}
