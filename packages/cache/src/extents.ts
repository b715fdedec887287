import type { ByteRange } from '@core/readseeker';
import { LRUCache } from 'lru-cache';

/** The unit of eviction, and the longest chunk that a reader is given. */
const EXTENT_BYTES = 64 * 1024;
/** An extent's own objects take about this much, which bounds how many tiny ones are kept. */
const OVERHEAD_BYTES = 256;

/** A stretch of the file that is held or on its way. */
export class Extent implements ByteRange {
  readonly start: number;
  readonly end: number;
  /** Its bytes have come up to this offset. */
  reached: number;
  /** Why no more will come: the file ended, or the request for the range `asked` failed. */
  stop: 'end' | { error: unknown; asked: ByteRange } | undefined;
  /** How many claims want it. */
  claims = 0;
  /** How many of those are for reads in progress, and not for reads to come. */
  readers = 0;
  /** Whether it only passes through, for a read that would flush the cache. */
  isPassing = false;
  /** Whether it has passed through to a single read, which may then hand its memory on. */
  isPrivate = false;
  /** Set if it was prefetched, to tell the hint how far its reader has come. */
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
export class Extents {
  /** By offset. */
  #sorted: Extent[] = [];
  readonly #held: LRUCache<Extent, Extent>;

  constructor(maxBytes: number) {
    this.#held = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ start, end }) => end - start,
      dispose: (extent) => this.remove(extent),
    });
  }

  get bytesHeld(): number {
    return this.#held.calculatedSize;
  }

  overlapping({ start, end }: ByteRange): Extent[] {
    const first = this.#indexAt(start);
    let last = first;
    while ((this.#sorted[last]?.start ?? Infinity) < end) last++;
    return this.#sorted.slice(first, last);
  }

  /** The parts of `range` that are neither held nor on their way. */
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
  lacks({ start, end }: ByteRange): boolean {
    return (this.#sorted[this.#indexAt(start)]?.start ?? Infinity) >= end;
  }

  /** Adds empty extents for what is missing of `range`, and gives them. */
  add(range: ByteRange): Extent[] {
    const longest = Math.min(EXTENT_BYTES, this.#held.maxSize);
    return this.missing(range).flatMap(({ start, end }) => {
      const added: Extent[] = [];
      for (let at = start; at < end; at += longest) {
        added.push(new Extent(at, Math.min(end, at + longest)));
      }
      this.#sorted.splice(this.#indexAt(start), 0, ...added);
      return added;
    });
  }

  /** Keeps an extent that has just become full, unless it is only passing through. */
  keep(extent: Extent): void {
    if (extent.isPassing) {
      extent.isPrivate = extent.claims === 1;
      return this.remove(extent);
    }
    this.#held.set(extent, extent);
    while (this.#held.size > this.#held.maxSize / OVERHEAD_BYTES) this.#held.pop();
  }

  use(extent: Extent): void {
    this.#held.get(extent);
    extent.onRead?.();
  }

  /** Drops the full extents that touch `range`. */
  evict(range: ByteRange): void {
    for (const extent of this.overlapping(range)) this.#held.delete(extent);
  }

  remove(extent: Extent): void {
    const index = this.#indexAt(extent.start);
    if (this.#sorted[index] === extent) this.#sorted.splice(index, 1);
  }

  clear(): void {
    this.#sorted = [];
    this.#held.clear();
  }

  /** The index of the first extent that ends after `offset`. */
  #indexAt(offset: number): number {
    let [low, high] = [0, this.#sorted.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if ((this.#sorted[middle] as Extent).end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
