import { mergeRanges, type OffsetRange } from '@core/ranges';
import {
  asBytes,
  type ByteRange,
  type Bytes,
  clampRange,
  type Offset,
  type ReadOptions,
  type Source,
  SourceWrapper,
  toOffset,
  UnexpectedEofError,
} from '@core/readseeker';
import { Extents } from './extents.js';
import { Fetcher } from './fetcher.js';
import { Hint } from './hint.js';
import { kindOf } from './is-cached.js';
import { Origin } from './origin.js';
import type { Link } from './plan/link.js';
import { lengthOf } from './plan/requests.js';
import type { ObservedRead } from './plan/runs.js';
import { type Sizes, sizesInTurn } from './plan/sizes.js';
import { type Context, Read } from './read.js';
import { ReadAhead } from './read-ahead.js';

export interface Settings {
  readonly maxBytes: number;
  readonly clock: () => number;
  /** Called whenever the estimate of the link has moved. */
  sizesFor(link: Link): Sizes;
}

/** Serves reads from memory, and has what is missing fetched. `CachedSource` describes its members. */
export class Cache extends SourceWrapper {
  hits = 0;
  misses = 0;
  bytesRead = 0;

  readonly #settings: Settings;
  readonly #context: Context;
  readonly #readAhead: ReadAhead;
  /** How many reads have ended. */
  #turn = 0;

  constructor(source: Source, settings: Settings) {
    super(source, { keepsBytes: true });
    const origin = new Origin(source, settings.clock);
    const extents = new Extents(settings.maxBytes);
    const inTurn = sizesInTurn(settings);
    let latest = { link: origin.link, sizes: settings.sizesFor(origin.link) };
    const sizes = (): Sizes => {
      const { link } = origin;
      if (latest.link !== link) latest = { link, sizes: settings.sizesFor(link) };
      return origin.isForwardOnly ? inTurn : latest.sizes;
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
    const { fetcher, sizes } = this.#context;
    const clamped = this.#clampAll(ranges);
    if (this.lifetime.aborted) return;
    new Hint(mergeRanges(clamped, { keepOrder: true }), fetcher, sizes).advance(0);
  }

  async evict(ranges: readonly OffsetRange[] = [{ start: 0, end: Infinity }]): Promise<void> {
    for (const range of this.#clampAll(ranges)) this.#context.extents.evict(range);
    // A cache below this one would give the same bytes again.
    if (kindOf(this.source) === 'cached') await (this.source as Cache).evict(ranges);
  }

  override readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return this.guard(options, async (signal) => {
      const target = asBytes(buffer, 'buffer');
      const range = clampRange(offset, toOffset(offset) + target.length, this.size);
      if (range.start === range.end) return 0;
      const { fetcher } = this.#context;
      const { planned } = fetcher;
      if (this.#copyHeld(range, target)) {
        // The turn ends when the caller goes on, which is after the reads that it made with this one.
        await (fetcher.planned === planned ? Promise.resolve() : fetcher.sent());
        this.#turn++;
        return lengthOf(range);
      }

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
    this.stopFetching();
    return super.dispose();
  }

  protected stopFetching(): void {
    this.#readAhead.reset();
    this.#context.fetcher.close(this.lifetime.reason);
  }

  #clampAll(ranges: readonly OffsetRange[]): ByteRange[] {
    if (!Array.isArray(ranges)) throw new TypeError('`ranges` must be an array of { start, end }.');
    return ranges.map(({ start, end }) => {
      const range = clampRange(start, end, this.size);
      return { start: range.start, end: this.#context.origin.clamp(range.end) };
    });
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

  async *#read(
    range: ByteRange,
    isStream: boolean,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { origin } = this.#context;
    const isInRun = this.#observe(range, origin.isKept(range) ? 'held' : this.#stateOf(range));
    // What a forward-only source has passed cannot be had again, so it is always kept.
    const isPassing = lengthOf(range) > this.#settings.maxBytes && !origin.isForwardOnly;
    const read = new Read(
      this.#context,
      range,
      { isStream, isWhole: !isStream || isInRun, isPassing },
      signal,
    );
    try {
      for await (const chunk of read.chunks()) {
        this.bytesRead += chunk.length;
        yield chunk;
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
