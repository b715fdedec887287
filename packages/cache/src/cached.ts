import {
  abortable,
  BaseSource,
  type ByteRange,
  clampRange,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { BlockStore, Promised } from './block-store.js';
import { alignDown, alignUp, BLOCK_BYTES, blocksOf, REQUEST_BYTES } from './blocks.js';
import { type CacheOptions, resolveOptions } from './options.js';
import { Origin } from './origin.js';
import { ReadAhead } from './read-ahead.js';

/** How much of one long read is requested ahead of its consumer. */
const LEAD_BYTES = 8 * REQUEST_BYTES;
/** The whole lead is earned by consuming 128 KiB. */
const LEAD_GROWTH = 64;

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
}

/** One call of `range`, which `#chunksOf` serves and the counters describe. */
interface Read extends ByteRange {
  readonly signal: AbortSignal;
  hasWaited: boolean;
}

class Cache extends SourceWrapper implements CachedSource {
  hits = 0;
  misses = 0;
  bytesRead = 0;

  readonly #maxBytes: number;
  readonly #origin: Origin;
  readonly #store: BlockStore;
  readonly #readAhead: ReadAhead;

  constructor(source: Source, options: CacheOptions) {
    super(source);
    const { maxBytes, maxReadAhead } = resolveOptions(options);
    this.#maxBytes = maxBytes;
    this.#origin = new Origin(source);
    this.#store = new BlockStore(this.#origin, maxBytes);
    this.#readAhead = new ReadAhead(maxReadAhead, maxBytes);
  }

  get bytesFetched(): number {
    return this.#origin.bytesFetched;
  }

  get bytesHeld(): number {
    return this.#store.bytesHeld;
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
      const bytes = viewOf(this.#store.get(alignDown(position)), position, end);
      if (!bytes) return BaseSource.prototype.readAt.call(this, buffer, offset, options);
      buffer.set(bytes, position - start);
      position += bytes.length;
    }
    this.hits++;
    this.bytesRead += end - start;
    this.#prefetchAfter({ start, end }, false);
    return end - start;
  }

  /** The answer to a list would pass the cache by, so `readRanges` must read through `readAt`. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const read: Read = { start, end, signal, hasWaited: false };
    // A forward-only source cannot go back to the start of a block, so it is always read in blocks.
    const isLarge = end - start > this.#maxBytes && !this.#origin.isForwardOnly;
    try {
      for await (const chunk of isLarge ? this.#streamThrough(read) : this.#viaBlocks(read)) {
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

  /** Serves a read from blocks. It claims them a step at a time, so a slow consumer pins few. */
  async *#viaBlocks(read: Read, { start, end }: ByteRange = read): AsyncIterable<Uint8Array> {
    const claimed: (Uint8Array | Promised)[] = [];
    let claimedEnd = alignDown(start);
    let position = start;
    try {
      while (position < this.#clamp(end)) {
        while (
          claimedEnd < this.#clamp(end) &&
          claimedEnd - position < this.#lead(position - start)
        ) {
          const step = Math.min(REQUEST_BYTES, alignDown(this.#maxBytes));
          const blocks = blocksOf(claimedEnd, this.#clamp(Math.min(claimedEnd + step, end)));
          const wasAbsent = !blocks.every(this.#store.has);
          claimed.push(...blocks.map((offset) => this.#store.claim(offset)));
          claimedEnd += step;
          if (claimedEnd >= read.end && start === read.start) this.#prefetchAfter(read, wasAbsent);
        }

        const [next] = claimed;
        read.hasWaited ||= next instanceof Promised;
        const block = next instanceof Promised ? await abortable(next.outcome, read.signal) : next;
        if (block && 'error' in block) {
          this.#readAhead.reset();
          const { request } = block;
          const wasOwn = request.start >= alignDown(start) && request.end <= alignUp(end);
          if (wasOwn || this.#origin.isForwardOnly) throw block.error;
          break;
        }
        const bytes = viewOf(block, position, end);
        if (!bytes) break;
        claimed.shift();
        position += bytes.length;
        yield bytes.slice();
        if (position % BLOCK_BYTES !== 0) return;
      }
    } finally {
      for (const block of claimed) if (block instanceof Promised) this.#store.abandon(block);
    }
    // A shared request may have failed for bytes that this read does not need. And where the
    // blocks ran out, the source is the one to say whether that is the end or beyond it.
    if (position < this.#clamp(end)) yield* this.#direct(read, position, end);
  }

  /** Serves a read that would flush the cache: uses the blocks there are, and keeps no others. */
  async *#streamThrough(read: Read): AsyncIterable<Uint8Array> {
    for (let start = read.start; start < this.#clamp(read.end); ) {
      const known = this.#store.firstFrom(alignDown(start));
      const isGap = known > start;
      const end = Math.min(read.end, isGap ? known : known + BLOCK_BYTES);
      const chunks = isGap ? this.#direct(read, start, end) : this.#viaBlocks(read, { start, end });
      for await (const chunk of chunks) {
        start += chunk.length;
        yield chunk;
      }
      if (start < end) return;
    }
  }

  #direct(read: Read, start: number, end: number): AsyncIterable<Uint8Array> {
    read.hasWaited = true;
    return this.#origin.read(start, end, read.signal);
  }

  /** Grows with what was consumed, because many a long range is left after its first bytes. */
  #lead(consumed: number): number {
    return this.#origin.isForwardOnly ? 1 : Math.min(1 + consumed * LEAD_GROWTH, LEAD_BYTES);
  }

  #prefetchAfter(read: ByteRange, wasAbsent: boolean): void {
    if (this.#origin.isForwardOnly) return;
    const ahead = this.#readAhead.next(read, wasAbsent);
    if (ahead) this.#store.prefetch(ahead.start, this.#clamp(ahead.end));
  }

  /** The size may come to light at any time. */
  #clamp(offset: number): number {
    return Math.min(offset, this.size ?? Infinity);
  }
}

/** The part of a block from `position` up to `end`, or `undefined` if it has none. */
function viewOf(
  block: Uint8Array | undefined,
  position: number,
  end: number,
): Uint8Array | undefined {
  const from = position % BLOCK_BYTES;
  if (!block || from >= block.length) return undefined;
  return block.subarray(from, Math.min(block.length, from + end - position));
}

/** Keeps what was read, fetches only what is missing, and reads ahead. Closing it closes `source`. */
export function cached(source: Source, options: CacheOptions = {}): CachedSource {
  return new Cache(source, options);
}
