// Puts a store around the cache that plans requests:
//
//   caller -> StoredCache -> the planning cache -> GapSource -> the source
//
// Plans depend on timing, so no two processes fetch quite the same bytes. But they read the same, so
// the store is on top and keeps what is read: a warm process plans nothing, and sends nothing.
import type { OffsetRange } from '@core/ranges';
import {
  abortable,
  asBytes,
  BaseSource,
  type ByteRange,
  type Bytes,
  clampRange,
  type Offset,
  type ReadOptions,
  readBytes,
  type Source,
  SourceWrapper,
  toOffset,
} from '@core/readseeker';
import { FileFinder } from './file-finder.js';
import { GapSource } from './gap-source.js';
import { PagePool } from './page-pool.js';
import type { StoreOptions } from './store.js';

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
  readonly #pool: PagePool;
  readonly #finder: FileFinder;
  readonly #gaps: GapSource;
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

  evict(ranges?: readonly OffsetRange[]): Promise<void> {
    return this.source.evict(ranges);
  }

  /** A parser's small reads stay within a page that is in memory, and skip the iterators. */
  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    const { outcome } = this.#finder;
    const file = outcome?.file;
    if (outcome && !file) return super.readAt(buffer, offset, options);
    const target = asBytes(buffer, 'buffer');
    const { start, end } = clampRange(offset, toOffset(offset) + target.length, this.size);
    if (start === end || !file?.isInLoadedPage(start, end)) {
      return BaseSource.prototype.readAt.call(this, buffer, offset, options);
    }

    return this.guard(options, async (signal) => {
      let bytes = file.peek(start, end);
      if (bytes?.length === end - start) {
        this.#storeHits++;
        this.#bytesFromStore += bytes.length;
      } else {
        this.#passHintsOn();
        // Not into the caller's buffer, which something else may write to before it is stored.
        bytes = await readBytes(this.source, start, end, { signal });
        await file.add(start, bytes);
      }
      target.set(bytes);
      return bytes.length;
    });
  }

  /** The answer to a list would pass the store by. */
  override async requestRanges(): Promise<boolean> {
    return false;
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
      // It counts as a hit, even if it is left early, until it misses.
      this.#storeHits++;
      while (position < end) {
        const bytes =
          file.peek(position, end) ?? (await abortable(file.read(position, end), signal));
        if (!bytes) break;
        position += bytes.length;
        this.#bytesFromStore += bytes.length;
        yield bytes;
      }
      if (position === end) return;
      this.#storeHits--;
      // Reads that were made together reach the planner together, which sends them as one list.
      await abortable(this.#pool.whenLoaded(), signal);
    }

    this.#passHintsOn();
    for await (const chunk of this.source.range(position, end, { signal })) {
      if (file) await abortable(file.add(position, chunk), signal);
      position += chunk.length;
      yield chunk;
    }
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
