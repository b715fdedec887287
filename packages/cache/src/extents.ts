import type { ByteRange } from '@core/readseeker';
import { LRUCache } from 'lru-cache';
import { RangeMap } from './range-map.js';

/** The unit of eviction, and the longest chunk that a reader is given. */
const EXTENT_BYTES = 64 * 1024;
/** A shorter extent counts as this long, since its own objects take most of that. */
const MIN_COST = 1024;

/** A reader that is expected to go straight on to `end`, so that one response may serve it that far. */
export interface Scan {
  end: number;
  /** Whether `end` is only as far as has been guessed yet. */
  readonly isGuess?: boolean;
  /** Whether its reader takes bytes as fast as they come, so that its response never stays paused. */
  readonly isSteady?: boolean;
}

/** A stretch of the file that is queued, on its way or held. */
export class Extent implements ByteRange {
  readonly start: number;
  /** It moves only if the file turns out to end here. */
  end: number;
  /** Its bytes have come up to this offset. */
  reached: number;
  /** Why no more will come: the request for `asked` failed, or without `failure` the file ended. */
  stop: { asked: ByteRange; failure?: { error: unknown } | undefined } | undefined;
  /** How many claims want it, and how many of those are for reads in progress. */
  claims = 0;
  readers = 0;
  /** The queue that it waits in, or the request that is bringing it. */
  owner: object | undefined;
  scan: Scan | undefined;
  /** Whether it only passes through, for a read that would flush the cache. */
  isPassing = false;
  /** Whether it has passed through to a single read, which may then hand its memory on. */
  isPrivate = false;
  /** Set if it was prefetched, to tell how far the reader has come. */
  onRead: (() => void) | undefined;

  #bytes: Uint8Array | undefined;
  #change: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  constructor(start: number, end: number) {
    this.start = this.reached = start;
    this.end = end;
  }

  get isFull(): boolean {
    return this.reached === this.end;
  }

  get isComing(): boolean {
    return !this.isFull && !this.stop;
  }

  /** What has come from `start` up to `end`. It must not reach a caller uncopied. */
  view(start: number, end: number): Uint8Array {
    const bytes = this.#bytes ?? new Uint8Array(0);
    return bytes.subarray(start - this.start, Math.min(end, this.reached) - this.start);
  }

  /** Copies what `chunk`, which lies at `offset`, has of the bytes that it needs next. */
  fill(offset: number, chunk: Uint8Array): void {
    if (offset > this.reached) return;
    const piece = chunk.subarray(this.reached - offset, this.end - offset);
    this.#bytes ??= new Uint8Array(this.end - this.start);
    this.#bytes.set(piece, this.reached - this.start);
    this.reached += piece.length;
  }

  /** Resolves at the next `wake`. */
  changed(): Promise<void> {
    return (this.#change ??= new Promise((resolve) => {
      this.#wake = resolve;
    }));
  }

  wake(): void {
    this.#wake?.();
    this.#change = this.#wake = undefined;
  }
}

/** The extents of one file, which never overlap. Full ones are evicted, least recently used first. */
export class Extents extends RangeMap<Extent> {
  bytesHeld = 0;

  readonly #held: LRUCache<Extent, Extent>;

  constructor(maxBytes: number) {
    super();
    this.#held = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ start, end }) => Math.max(MIN_COST, end - start),
      dispose: (extent) => {
        this.bytesHeld -= extent.end - extent.start;
        this.delete(extent);
      },
    });
  }

  /** The parts of `range` that have no extent. */
  missing(range: ByteRange): ByteRange[] {
    const missing: ByteRange[] = [];
    let { start } = range;
    for (const extent of this.overlapping(range)) {
      if (start < extent.start) missing.push({ start, end: extent.start });
      start = extent.end;
    }
    if (start < range.end) missing.push({ start, end: range.end });
    return missing;
  }

  /** Whether all of `range` is missing. */
  lacks(range: ByteRange): boolean {
    return this.overlapping(range).next().done === true;
  }

  /** Adds empty extents for what is missing of `range`, and gives them. */
  cover(range: ByteRange): Extent[] {
    const longest = Math.min(EXTENT_BYTES, this.#held.maxSize);
    const added: Extent[] = [];
    for (const { start, end } of this.missing(range)) {
      for (let at = start; at < end; at += longest) {
        added.push(new Extent(at, Math.min(end, at + longest)));
      }
    }
    for (const extent of added) this.add(extent);
    return added;
  }

  /** Keeps an extent that has just become full, unless it is only passing through. */
  keep(extent: Extent): void {
    extent.owner = extent.scan = undefined;
    if (extent.isPassing) {
      extent.isPrivate = extent.claims === 1;
      return this.delete(extent);
    }
    this.bytesHeld += extent.end - extent.start;
    this.#held.set(extent, extent);
  }

  use(extent: Extent): void {
    this.#held.get(extent);
    extent.onRead?.();
  }

  /** Drops the full extents that touch `range`. */
  evict(range: ByteRange): void {
    for (const extent of Array.from(this.overlapping(range))) this.#held.delete(extent);
  }

  override clear(): void {
    super.clear();
    this.#held.clear();
  }
}
