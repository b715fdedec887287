import type { ByteRange } from '@core/readseeker';
import { Limiter } from '@core/readseeker/internal';
import { LRUCache } from 'lru-cache';
import { CALLS_AT_ONCE, GuardedStore } from './guarded-store.js';
import { Page, type Run } from './page.js';
import type { StoreSettings } from './store.js';

/** A page that is not yet full waits this long for more bytes before it is written. */
const WRITE_DELAY_MS = 50;
/** With more pages than this being written, readers wait for the store. */
const MAX_PAGES_IN_WRITING = 64;

/** What a version of a file is called in a store. */
export interface FileIds {
  readonly id: string;
  /** What version 0.1 called it, where that differs. Pages are read from there, and never written. */
  readonly formerId?: string | undefined;
}

export interface PageAddress {
  readonly file: FileIds;
  readonly index: number;
  /** The `pageKey` of the file's id and the index. */
  readonly key: string;
  /** How many bytes the page has when it is full. */
  readonly length: number;
}

/** Some pages of a file. */
export interface PageSet {
  readonly file: FileIds;
  readonly indexes: readonly ByteRange[];
}

interface Entry {
  readonly address: PageAddress;
  readonly page: Page;
}

export function pageKey(id: string, index: number): string {
  return `${id}-${index}`;
}

/** The recently used pages of any number of files, in memory, in front of a store if there is one. */
export class PagePool {
  readonly #store: GuardedStore | undefined;
  readonly #recent: LRUCache<string, Entry>;
  readonly #loading = new Map<string, Promise<Page | undefined>>();
  /** Pages with bytes that no write has taken yet. They stay in memory, as do those in writing. */
  readonly #changed = new Map<string, Entry>();
  readonly #writing = new Map<string, Entry & { done: Promise<void> }>();
  /** A write loads its page first, so only a few may begin, or they would all hold whole pages. */
  readonly #writers = new Limiter(CALLS_AT_ONCE);
  /** Evicted pages that the store may still have. They are not loaded from it. */
  readonly #erasing = new Map<PageSet, Promise<void>>();
  // Any number of readers may wait for either of these, so they share one promise.
  #loaded: Promise<unknown> | undefined;
  #ready: Promise<void> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(maxBytes: number, settings: StoreSettings) {
    this.#store = settings.store ? new GuardedStore(settings.store, settings) : undefined;
    this.#recent = new LRUCache({
      maxSize: Math.max(1, maxBytes),
      sizeCalculation: ({ page }) => page.memoryBytes,
    });
  }

  /** What memory holds of a page. */
  peek({ key }: PageAddress): Page | undefined {
    return this.#find(key)?.page;
  }

  /** What memory and the store hold of a page together. Never rejects. */
  load(address: PageAddress): Promise<Page | undefined> {
    const { key } = address;
    let loading = this.#loading.get(key);
    if (!loading) {
      loading = this.#mergeStored(address).finally(() => this.#loading.delete(key));
      this.#loading.set(key, loading);
    }
    return loading;
  }

  /** Resolves when the loads that were under way for the first who waits have ended. */
  whenLoaded(): Promise<unknown> {
    // Without their results, which would keep every page in memory until the last had come.
    this.#loaded ??= Promise.all(
      Array.from(this.#loading.values(), (loading) => loading.then(() => {})),
    ).finally(() => (this.#loaded = undefined));
    return this.#loaded;
  }

  /** Copies bytes into a page, and sees to it that they reach the store. */
  add(address: PageAddress, run: Run): void {
    if (this.peek(address)?.has({ start: run.start, end: run.start + run.bytes.length })) return;
    const entry = this.#insert(address, [run]);
    if (!this.#store) return;
    this.#changed.set(address.key, entry);
    if (entry.page.isFull || this.#changed.size > MAX_PAGES_IN_WRITING) this.#write(entry);
    else this.#timer ??= setTimeout(() => this.#writeChanged(), WRITE_DELAY_MS);
  }

  /** Something to wait for, if the store has fallen too far behind for more bytes to be added. */
  whenReady(): Promise<void> | undefined {
    if (this.#writing.size <= MAX_PAGES_IN_WRITING) return undefined;
    return (this.#ready ??= this.#drainTo(MAX_PAGES_IN_WRITING).finally(
      () => (this.#ready = undefined),
    ));
  }

  /** Empties the pages in memory at once, and resolves when it has done so in the store. */
  async evict(pages: PageSet): Promise<void> {
    const entries = [this.#recent, this.#changed, this.#writing].flatMap((it) => [...it.values()]);
    for (const { address, page } of entries) {
      if (!isWithin(pages, address)) continue;
      page.clear();
      this.#recent.delete(address.key);
    }
    if (!this.#store) return;
    const erasing = this.#erase(this.#store, pages);
    this.#erasing.set(pages, erasing);
    await erasing;
  }

  /** Writes what is unwritten, and frees the memory. */
  async close(): Promise<void> {
    this.#writeChanged();
    await Promise.all([this.#drainTo(0), ...this.#erasing.values()]);
    this.#recent.clear();
    await this.#store?.flush();
  }

  #find(key: string): Entry | undefined {
    return this.#recent.get(key) ?? this.#changed.get(key) ?? this.#writing.get(key);
  }

  #insert(address: PageAddress, runs: readonly Run[]): Entry {
    const entry = { address, page: this.peek(address) ?? new Page(address.length) };
    for (const run of runs) entry.page.add(run);
    this.#recent.set(address.key, entry);
    return entry;
  }

  async #mergeStored(address: PageAddress): Promise<Page | undefined> {
    const store = this.#store;
    if (!store) return this.peek(address);
    const wasErasing = this.#isErasing(address);
    const found = await Promise.all(
      keysOf(address.file, address.index).map((key) => store.read(key)),
    );
    const runs = wasErasing || this.#isErasing(address) ? [] : found.flat();
    return runs.length > 0 ? this.#insert(address, runs).page : this.peek(address);
  }

  #isErasing(address: PageAddress): boolean {
    return [...this.#erasing.keys()].some((pages) => isWithin(pages, address));
  }

  /** If the store fails, the pages stay in `#erasing`, so that this process at least ignores them. */
  async #erase(store: GuardedStore, pages: PageSet): Promise<void> {
    // These may still bring the old bytes back.
    const writes = Array.from(this.#writing.values(), ({ done }) => done);
    await Promise.all([...this.#loading.values(), ...writes]);
    // The lanes share one generator, which the first to fail ends for all.
    const keys = allKeysOf(pages);
    const eraseInTurn = async (): Promise<boolean> => {
      for (const key of keys) if (!(await store.erase(key))) return false;
      return true;
    };
    const outcomes = await Promise.all(Array.from({ length: CALLS_AT_ONCE }, eraseInTurn));
    if (outcomes.every(Boolean)) this.#erasing.delete(pages);
  }

  #writeChanged(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const entry of this.#changed.values()) this.#write(entry);
  }

  /** One write of a page at a time. What is added to it meanwhile is written next. */
  #write(entry: Entry): void {
    const { address, page } = entry;
    const { key } = address;
    if (this.#writing.has(key)) return;
    const write = async (): Promise<void> => {
      // Another process may have stored other bytes of this page, which must not be overwritten.
      if (!page.isFull) await this.load(address);
      await this.#store?.write(key, page.runs);
    };
    this.#changed.delete(key);
    const done = this.#writers.run(write).then(() => {
      this.#writing.delete(key);
      if (this.#changed.has(key)) this.#write(entry);
    });
    this.#writing.set(key, { ...entry, done });
  }

  async #drainTo(count: number): Promise<void> {
    for (const { done } of this.#writing.values()) {
      if (this.#writing.size <= count) return;
      await done;
    }
  }
}

function keysOf({ id, formerId }: FileIds, index: number): string[] {
  return (formerId ? [id, formerId] : [id]).map((name) => pageKey(name, index));
}

function* allKeysOf({ file, indexes }: PageSet): Generator<string> {
  for (const { start, end } of indexes) {
    for (let index = start; index < end; index++) yield* keysOf(file, index);
  }
}

function isWithin(pages: PageSet, { file, index }: PageAddress): boolean {
  return (
    file.id === pages.file.id && pages.indexes.some((it) => it.start <= index && index < it.end)
  );
}
