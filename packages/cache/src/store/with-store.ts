// Puts a store around the cache that plans requests:
//
//   caller -> StoredCache -> the planning cache -> GapSource -> the source
//
// Plans depend on timing, so no two processes fetch quite the same bytes. But they read the same, so
// the store is on top and keeps what is read: a warm process plans nothing, and sends nothing.
import type { OffsetRange } from '@core/ranges';
import {
  BaseSource,
  type ByteRange,
  type Bytes,
  type Offset,
  type ReadOptions,
  type Source,
  SourceWrapper,
  UnexpectedEofError,
} from '@core/readseeker';
import { abortable, asBytes, clampRange, toOffset } from '@core/readseeker/internal';
import { evictFrom, rangesToEvict } from './evict.js';
import { FileFinder } from './file-finder.js';
import { GapSource } from './gap-source.js';
import { concatenate } from './page.js';
import { PagePool } from './page-pool.js';
import type { StoreOptions } from './store.js';
import type { StoredFile } from './stored-file.js';

export type { StoreOptions };

/** Memory for pages on their way to and from the store. */
const POOL_BYTES = 8 * 1024 * 1024;

/** What is passed on of the cache that plans requests. */
export interface PlanningCache extends Source {
  readonly hits: number;
  readonly misses: number;
  readonly bytesRead: number;
  readonly bytesFetched: number;
  readonly bytesHeld: number;
  prefetch(ranges: readonly OffsetRange[]): void;
  evict(ranges?: readonly OffsetRange[]): Promise<void>;
}

class StoredCache extends SourceWrapper<PlanningCache> implements PlanningCache {
  readonly #origin: Source;
  readonly #pool: PagePool;
  readonly #finder: FileFinder;
  readonly #gaps: GapSource;
  /** The ranges of each call of `evict`. */
  readonly #evictions: (readonly ByteRange[])[] = [];
  #storeHits = 0;
  #bytesFromStore = 0;
  /** Hints wait here until a read misses the store, since a warm process must not act on them. */
  #hints: (readonly ByteRange[])[] | undefined = [];
  #hitsAtLastHint = 0;

  constructor(source: Source, options: StoreOptions, plan: (source: Source) => PlanningCache) {
    const pool = new PagePool(POOL_BYTES, options);
    const finder = new FileFinder(source, pool, options);
    const gaps = new GapSource(source, finder);
    super(plan(gaps), { keepsBytes: true });
    this.#origin = source;
    this.#pool = pool;
    this.#finder = finder;
    this.#gaps = gaps;
  }

  get hits(): number {
    return this.source.hits + this.#storeHits;
  }

  get misses(): number {
    return this.source.misses;
  }

  get bytesRead(): number {
    return this.source.bytesRead + this.#bytesFromStore;
  }

  get bytesFetched(): number {
    return Math.max(0, this.source.bytesFetched - this.#gaps.bytesFromStore);
  }

  get bytesHeld(): number {
    return this.source.bytesHeld;
  }

  prefetch(ranges: readonly OffsetRange[]): void {
    if (!this.#hints) return this.source.prefetch(ranges);
    // Earlier hints were about reads that the store has served since.
    if (this.#storeHits > this.#hitsAtLastHint) this.#hints = [];
    this.#hitsAtLastHint = this.#storeHits;
    this.#hints.push(ranges.map(({ start, end }) => clampRange(start, end)));
  }

  async evict(ranges?: readonly OffsetRange[]): Promise<void> {
    const file = await this.#finder.find(this.lifetime);
    const bad = rangesToEvict(ranges, this.size);
    this.#evictions.push(bad);
    await Promise.all([file?.evict(bad), evictFrom(this.#origin, bad), this.source.evict(bad)]);
  }

  /** Not by way of `chunks`, so that the planner knows that all of the range will be taken. */
  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    const target = asBytes(buffer, 'buffer');
    if (target.length > POOL_BYTES) {
      return BaseSource.prototype.readAt.call(this, buffer, offset, options);
    }
    return this.guard(options, async (signal) => {
      const start = toOffset(offset);
      if (target.length === 0) return this.source.readAt(target, start, { signal });
      const file = this.#finder.file ?? (await this.#finder.find(signal));
      if (!file) {
        this.#passHintsOn();
        return this.source.readAt(target, start, { signal });
      }

      const { end } = clampRange(start, start + target.length, this.size);
      // A parser's small reads are mostly of a page in memory, and skip the iterators.
      const views = file.views(start, end);
      if (views) {
        concatenate(views, target);
        this.#storeHits++;
        this.#bytesFromStore += end - start;
        return end - start;
      }

      let position = start;
      // A parser's small misses do not each load their page from the store again.
      if (!file.isInLoadedPage(start, end)) {
        for await (const bytes of this.#storedChunks(file, start, end, signal)) {
          target.set(bytes, position - start);
          position += bytes.length;
        }
      }
      if (position < end) {
        this.#passHintsOn();
        const evictions = this.#evictions.length;
        // Not into the caller's buffer, which something else may write to before it is stored.
        const bytes = new Uint8Array(end - position);
        const count = await this.source.readAt(bytes, position, { signal });
        if (count < bytes.length) {
          throw new UnexpectedEofError(
            `The data ended at byte ${position + count} of ${this.size}.`,
          );
        }
        await this.#keep(position, bytes, evictions, signal);
        target.set(bytes, position - start);
      }
      return end - start;
    });
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const file = await this.#finder.find(signal);
    let position = start;
    if (file) {
      // The size may have come to light just now.
      ({ end } = clampRange(start, end, this.size));
      for await (const bytes of this.#storedChunks(file, start, end, signal)) {
        position += bytes.length;
        yield bytes;
      }
      if (position === end) return;
    }

    this.#passHintsOn();
    const evictions = this.#evictions.length;
    for await (const chunk of this.source.range(position, end, { signal })) {
      if (file) await this.#keep(position, chunk, evictions, signal);
      position += chunk.length;
      yield chunk;
    }
  }

  /** The range as far as the first byte that is not stored. */
  async *#storedChunks(
    file: StoredFile,
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    // It counts as a hit, even if it is left early, until it misses.
    this.#storeHits++;
    for (let position = start; position < end; ) {
      const bytes = file.peek(position, end) ?? (await abortable(file.read(position, end), signal));
      if (!bytes) {
        this.#storeHits--;
        // Reads that were made together reach the planner together, which sends them as one list.
        await abortable(this.#pool.whenLoaded(), signal);
        return;
      }
      position += bytes.length;
      this.#bytesFromStore += bytes.length;
      yield bytes;
    }
  }

  /** Stores what a read got, unless that was evicted after the `evictions` that preceded the read. */
  async #keep(
    start: number,
    bytes: Uint8Array,
    evictions: number,
    signal: AbortSignal,
  ): Promise<void> {
    const file = await this.#finder.findForStoring();
    const evicted = this.#evictions.slice(evictions).flat();
    if (evicted.some((range) => range.start < start + bytes.length && start < range.end)) return;
    const ready = file?.add(start, bytes);
    if (ready) await abortable(ready, signal);
  }

  protected override async dispose(): Promise<void> {
    await super.dispose().finally(() => this.#pool.close());
  }

  #passHintsOn(): void {
    if (!this.#hints) return;
    const size = this.size ?? Infinity;
    const hints = this.#hints.flat().filter(({ start }) => start < size);
    this.#hints = undefined;
    if (hints.length > 0) this.source.prefetch(hints);
  }
}

/** The cache that `plan` makes of `source`, with `options.store` around it if there is one. */
export function withStore<Cache extends PlanningCache>(
  source: Source,
  options: StoreOptions,
  plan: (source: Source) => Cache,
): Cache | StoredCache {
  return options.store ? new StoredCache(source, options, plan) : plan(source);
}
