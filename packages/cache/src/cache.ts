import type { OffsetRange } from '@core/ranges';
import {
  type ByteRange,
  type Bytes,
  type Offset,
  type ReadOptions,
  type Source,
  SourceWrapper,
  UnexpectedEofError,
} from '@core/readseeker';
import { asBytes, clampRange, nextTurn, toOffset } from '@core/readseeker/internal';
import { type Extent, Extents } from './extents.js';
import { Fetcher } from './fetcher.js';
import { isCached } from './is-cached.js';
import { Monitor, type PolicySettings } from './monitor.js';
import { Origin, type OriginSettings } from './origin.js';
import { lengthOf } from './plan/requests.js';
import type { ObservedRead } from './plan/runs.js';
import { Prefetcher } from './prefetcher.js';
import type { Queue } from './queue.js';
import { type Context, Read } from './read.js';
import { ReadAhead, type ReadAheadLimits } from './read-ahead.js';

/** While requests are under way, reads let the event loop turn at least this often. */
const MAX_BLOCKING_MS = 4;

export interface Settings extends OriginSettings, PolicySettings, ReadAheadLimits {
  readonly maxBytes: number;
}

/** Serves reads from memory, and has what is missing fetched. `CachedSource` describes its members. */
export class Cache extends SourceWrapper {
  hits = 0;
  misses = 0;
  bytesRead = 0;

  readonly #settings: Settings;
  readonly #context: Context;
  readonly #monitor: Monitor;
  readonly #readAhead: ReadAhead;
  readonly #prefetcher: Prefetcher;
  /** How many reads have ended. */
  #turn = 0;
  #yieldedAt = -Infinity;

  constructor(source: Source, settings: Settings) {
    super(source, { keepsBytes: true });
    const origin = new Origin(source, settings);
    const extents = new Extents(settings.maxBytes);
    const monitor = new Monitor(origin, settings);
    const fetcher = new Fetcher(origin, extents, monitor);
    this.#settings = settings;
    this.#monitor = monitor;
    this.#readAhead = new ReadAhead(origin, fetcher, settings);
    this.#prefetcher = new Prefetcher(fetcher, settings.room);
    this.#context = {
      origin,
      extents,
      fetcher,
      longReads: new Set(),
      onFailure: () => this.#readAhead.reset(),
    };
  }

  get bytesFetched(): number {
    return this.#context.origin.bytesFetched;
  }

  get bytesHeld(): number {
    return this.#context.extents.bytesHeld;
  }

  prefetch(ranges: readonly OffsetRange[]): void {
    const clamped = this.#clampAll(ranges);
    if (!this.lifetime.aborted && this.seekable !== false) this.#prefetcher.add(clamped);
  }

  async evict(ranges: readonly OffsetRange[] = [{ start: 0, end: Infinity }]): Promise<void> {
    for (const range of this.#clampAll(ranges)) this.#context.extents.evict(range);
    // A cache below this one would give the same bytes again.
    if (isCached(this.source)) await (this.source as Partial<Cache>).evict?.(ranges);
  }

  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    this.lifetime.throwIfAborted();
    options?.signal?.throwIfAborted();
    const target = asBytes(buffer, 'buffer');
    const range = clampRange(offset, toOffset(offset) + target.length, this.size);
    if (range.start === range.end) return 0;

    // A parser's small reads are nearly all hits, so those skip the claims and the iterators.
    const { planned } = this.#context.fetcher;
    if (this.#copyHeld(range, target)) {
      // The turn ends when the caller goes on, which is after the reads that it made with this one.
      await this.#pause(planned);
      this.#turn++;
      return lengthOf(range);
    }

    return this.guard(options, async (signal) => {
      let count = 0;
      for await (const view of this.#read(range, false, signal)) {
        target.set(view, count);
        count += view.length;
      }
      // The size may have come to light only now.
      const { start, end } = clampRange(range.start, range.end, this.size);
      if (this.size === undefined || start + count === end) return count;
      throw new UnexpectedEofError(`The data ended at byte ${start + count} of ${this.size}.`);
    });
  }

  /** The answer to a list would pass the cache by. Reads that are made together become lists anyway. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    return this.#read({ start, end }, true, signal);
  }

  protected override dispose(): Promise<void> {
    this.#readAhead.reset();
    this.#prefetcher.clear();
    this.#context.fetcher.close(this.lifetime.reason);
    return super.dispose();
  }

  #clampAll(ranges: readonly OffsetRange[]): ByteRange[] {
    if (!Array.isArray(ranges)) throw new TypeError('`ranges` must be an array of { start, end }.');
    return ranges.map(({ start, end }) => {
      const range = clampRange(start, end, this.size);
      return { start: range.start, end: this.#context.origin.clamp(range.end) };
    });
  }

  #copyHeld(range: ByteRange, target: Uint8Array): boolean {
    const { extents } = this.#context;
    if (this.#stateOf(range) !== 'held') return false;
    for (let at = range.start; at < range.end; ) {
      const extent = extents.at(at) as Extent;
      target.set(extent.view(at, range.end), at - range.start);
      extents.use(extent);
      at = extent.end;
    }
    this.hits++;
    this.bytesRead += lengthOf(range);
    this.#observe(range, 'held');
    return true;
  }

  async *#read(
    range: ByteRange,
    isStream: boolean,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { origin, fetcher } = this.#context;
    const { planned } = fetcher;
    fetcher.updatePolicy();
    const { kept } = origin;
    const isKept = kept && kept.start <= range.start && range.end <= kept.end;
    const queue = this.#observe(range, isKept ? 'held' : this.#stateOf(range));
    // What a forward-only source has passed cannot be had again, so it is always kept.
    const isPassing = lengthOf(range) > this.#settings.maxBytes && !origin.isForwardOnly;
    const read = new Read(this.#context, range, { isStream, isPassing, queue }, signal);
    try {
      for await (const chunk of read.chunks()) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
      await this.#pause(read.hasWaited ? fetcher.planned : planned);
    } finally {
      this.#turn++;
      if (read.hasWaited) this.misses++;
      else this.hits++;
    }
  }

  #stateOf({ start, end }: ByteRange): ObservedRead['state'] {
    let state: ObservedRead['state'] = 'held';
    for (let at = start; at < end; ) {
      const extent = this.#context.extents.at(at);
      if (!extent) return 'missing';
      if (!extent.isFull) state = 'coming';
      at = extent.end;
    }
    return state;
  }

  /** Fetches ahead if the read calls for it. Gives the queue of the read-ahead that it is part of. */
  #observe({ start, end }: ByteRange, state: ObservedRead['state']): Queue | undefined {
    const { extents } = this.#context;
    this.#prefetcher.skipTo(start);
    // There is no need to guess what follows a read that `prefetch` has announced.
    if (extents.at(start)?.onRead) return undefined;
    const time = this.#monitor.workMs;
    return this.#readAhead.after({ start, end, state, turn: this.#turn, time });
  }

  /**
   * A reader that always finds its bytes never leaves the microtask queue, which would hold its own
   * read-ahead back. `planned` is the fetcher's as the read began, to tell if it set off a request.
   */
  #pause(planned: Promise<void>): Promise<void> | undefined {
    const { fetcher, origin } = this.#context;
    if (!fetcher.isBusy) return undefined;
    const now = origin.clock();
    if (fetcher.planned === planned && now - this.#yieldedAt < MAX_BLOCKING_MS) return undefined;
    this.#yieldedAt = now;
    return nextTurn();
  }
}
