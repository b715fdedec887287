import { mergeRanges, type OffsetRange } from '@core/ranges';
import {
  asBytes,
  type ByteRange,
  type Bytes,
  clampRange,
  type Offset,
  type OpenSource,
  type ReadOptions,
  type Source,
  SourceWrapper,
  toOffset,
} from '@core/readseeker';
import { Extents } from './extents.js';
import { Fetcher } from './fetcher.js';
import { Hint } from './hint.js';
import { type CacheOptions, resolveOptions, type Settings } from './options.js';
import { Origin } from './origin.js';
import { lengthOf } from './plan/requests.js';
import type { ObservedRead } from './plan/runs.js';
import { inTurn, type Sizes, sizesFor } from './plan/sizes.js';
import { type Context, Read } from './read.js';
import { ReadAhead } from './read-ahead.js';
import { withStore } from './store/with-store.js';

/** A source with a cache in front of it. Made by `cached`. */
export interface CachedSource extends OpenSource {
  /** Reads that found all their bytes in memory. */
  readonly hits: number;
  /** Reads that had to wait for the wrapped source, if only for read-ahead under way. */
  readonly misses: number;
  /** Bytes handed to callers. */
  readonly bytesRead: number;
  /** Bytes taken from the wrapped source, read-ahead included. */
  readonly bytesFetched: number;
  /** Bytes in the cache now. */
  readonly bytesHeld: number;
  /**
   * Says which ranges will be read next, in that order. They are fetched in few requests, a window
   * ahead of the reads, so they may add up to any length. A failure shows only when a read meets it.
   */
  prefetch(ranges: readonly OffsetRange[]): void;
}

class Cache extends SourceWrapper implements CachedSource {
  hits = 0;
  misses = 0;
  bytesRead = 0;

  readonly #settings: Settings;
  readonly #context: Context;
  readonly #readAhead: ReadAhead;
  /** How many reads have ended. */
  #turn = 0;

  constructor(source: Source, settings: Settings) {
    super(source);
    const origin = new Origin(source, settings.clock);
    const extents = new Extents(settings.maxBytes);
    const sizes = (): Sizes => {
      const forLink = sizesFor(settings.link ?? origin.link, settings);
      return origin.isForwardOnly ? inTurn(forLink, settings) : forLink;
    };
    const fetcher = new Fetcher(origin, extents, sizes);
    const onFailure = (): void => this.#readAhead.reset();
    this.#settings = settings;
    this.#context = { origin, extents, fetcher, sizes, onFailure, longReads: new Set() };
    this.#readAhead = new ReadAhead(origin, fetcher);
  }

  get bytesFetched(): number {
    return this.#context.origin.bytesFetched;
  }

  get bytesHeld(): number {
    return this.#context.extents.bytesHeld;
  }

  prefetch(ranges: readonly OffsetRange[]): void {
    if (!Array.isArray(ranges)) throw new TypeError('`ranges` must be an array of { start, end }.');
    const { origin, fetcher, sizes } = this.#context;
    const clamped = ranges.map(({ start, end }) => {
      const range = clampRange(start, end, this.size);
      return { start: range.start, end: origin.clamp(range.end) };
    });
    if (this.lifetime.aborted) return;
    new Hint(mergeRanges(clamped, { keepOrder: true }), fetcher, sizes).advance(0);
  }

  override readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return this.guard(options, async (signal) => {
      const target = asBytes(buffer, 'buffer');
      const range = clampRange(offset, toOffset(offset) + target.length, this.size);
      if (range.start === range.end) return 0;
      if (this.#copyHeld(range, target)) {
        // The turn ends when the caller goes on, which is after the reads that it made with this one.
        await Promise.resolve();
        this.#turn++;
        return lengthOf(range);
      }

      let count = 0;
      for await (const view of this.#read(range, true, signal)) {
        target.set(view, count);
        count += view.length;
      }
      // The size may have come to light only now.
      clampRange(range.start, range.end, this.size);
      return count;
    });
  }

  /** The answer to a list would pass the cache by. Reads that are made together become lists anyway. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    for await (const view of this.#read({ start, end }, false, signal)) yield view.slice();
  }

  protected override dispose(): Promise<void> {
    this.#readAhead.reset();
    this.#context.fetcher.close(this.lifetime.reason);
    return super.dispose();
  }

  /** A parser's small reads are nearly all hits, so those skip the claims and the iterators. */
  #copyHeld(range: ByteRange, target: Uint8Array): boolean {
    const { extents } = this.#context;
    if (this.#stateOf(range) !== 'held') return false;
    for (const extent of extents.overlapping(range)) {
      const start = Math.max(range.start, extent.start);
      target.set(extent.view(start, range.end), start - range.start);
      extents.use(extent);
    }
    this.hits++;
    this.bytesRead += lengthOf(range);
    this.#observe(range, 'held');
    return true;
  }

  async *#read(range: ByteRange, isWhole: boolean, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const { origin } = this.#context;
    const isInRun = this.#observe(range, origin.isKept(range) ? 'held' : this.#stateOf(range));
    // What a forward-only source has passed cannot be had again, so it is always kept.
    const isPassing = lengthOf(range) > this.#settings.maxBytes && !origin.isForwardOnly;
    const read = new Read(this.#context, range, { isWhole: isWhole || isInRun, isPassing }, signal);
    try {
      for await (const view of read.views()) {
        this.bytesRead += view.length;
        yield view;
      }
    } finally {
      this.#turn++;
      if (read.hasWaited) this.misses++;
      else this.hits++;
    }
  }

  #stateOf(range: ByteRange): ObservedRead['state'] {
    const { extents } = this.#context;
    if (extents.missing(range).length > 0) return 'missing';
    return extents.overlapping(range).every(({ isFull }) => isFull) ? 'held' : 'coming';
  }

  /** Reads ahead if the read calls for it, and tells whether it did. */
  #observe(range: ByteRange, state: ObservedRead['state']): boolean {
    const { extents, origin, sizes } = this.#context;
    // There is no need to guess what follows a read that `prefetch` has announced.
    if (state !== 'missing' && extents.overlapping(range)[0]?.onRead) return false;
    const { start, end } = range;
    const read = { start, end, state, turn: this.#turn, hasIdleConnection: origin.idle > 0 };
    return this.#readAhead.after(read, sizes());
  }
}

/** Keeps what was read, and plans the requests for what is missing. Closing it closes `source`. */
export function cached(source: Source, options: CacheOptions = {}): CachedSource {
  const settings = resolveOptions(options);
  return withStore(source, options, (inner) => new Cache(inner, settings));
}
