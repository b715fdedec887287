import {
  BaseSource,
  type ByteRange,
  clampRange,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { BlockStore } from './block-store.js';
import { alignDown, viewOf } from './blocks.js';
import { type CacheOptions, resolveOptions } from './options.js';
import { Origin } from './origin.js';
import { Read } from './read.js';
import { ReadAhead } from './read-ahead.js';
import { withStore } from './store/with-store.js';

/** A source with a cache in front of it. Made by `cached`. */
export interface CachedSource extends Source {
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
  /** Says which ranges will be read next, in that order. */
  prefetch(ranges: readonly ByteRange[]): void;
}

class Cache extends SourceWrapper implements CachedSource {
  hits = 0;
  misses = 0;
  bytesRead = 0;

  readonly #origin: Origin;
  readonly #store: BlockStore;
  readonly #readAhead: ReadAhead;

  constructor(source: Source, options: CacheOptions) {
    super(source);
    const settings = resolveOptions(options);
    this.#origin = new Origin(source);
    this.#store = new BlockStore(this.#origin, settings.maxBytes);
    this.#readAhead = new ReadAhead(settings);
  }

  get bytesFetched(): number {
    return this.#origin.bytesFetched;
  }

  get bytesHeld(): number {
    return this.#store.bytesHeld;
  }

  prefetch(ranges: readonly ByteRange[]): void {
    if (this.lifetime.aborted || this.#origin.isForwardOnly) return;
    let room = this.#store.maxBytes / 4;
    for (const { start, end } of ranges) {
      const range = clampRange(start, Math.min(end, start + room), this.size);
      this.#store.prefetch(range);
      room -= range.end - range.start;
    }
  }

  /** A parser's small reads are nearly all hits, so those skip the iterators. */
  override async readAt(
    buffer: Uint8Array,
    offset: number,
    options?: ReadOptions,
  ): Promise<number> {
    this.lifetime.throwIfAborted();
    options?.signal?.throwIfAborted();
    const { start, end } = clampRange(offset, offset + buffer.length, this.size);
    if (start === end) return 0;

    for (let position = start; position < end; ) {
      const block = this.#store.get(alignDown(position));
      const bytes = block && viewOf(block, position, end);
      if (!bytes?.length) return BaseSource.prototype.readAt.call(this, buffer, offset, options);
      buffer.set(bytes, position - start);
      position += bytes.length;
    }
    this.hits++;
    this.bytesRead += end - start;
    this.#prefetchAfter({ start, end }, false);
    return end - start;
  }

  /** The answer to a list would pass the cache by, so `readRanges` has to ask for single ranges. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const read = new Read(this.#origin, this.#store, signal, {
      onClaimed: (wasAbsent) => this.#prefetchAfter({ start, end }, wasAbsent),
      onFailure: () => this.#readAhead.reset(),
    });
    try {
      for await (const chunk of read.chunks(start, end)) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    } finally {
      if (read.hasWaited) this.misses++;
      else this.hits++;
    }
  }

  protected override dispose(): Promise<void> {
    this.#store.clear(this.lifetime.reason);
    return super.dispose();
  }

  #prefetchAfter(read: ByteRange, wasAbsent: boolean): void {
    if (this.#origin.isForwardOnly) return;
    const ahead = this.#readAhead.next(read, wasAbsent);
    if (ahead) this.#store.prefetch(ahead);
  }
}

/** Keeps what was read, fetches only what is missing, and reads ahead. Closing it closes `source`. */
export function cached(source: Source, options: CacheOptions = {}): CachedSource {
  return withStore(source, options, (inner) => new Cache(inner, options));
}
