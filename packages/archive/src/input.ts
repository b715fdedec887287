import { type CachedSource, type CacheOptions, cached, canPrefetch, isCached } from '@core/cache';
import { type ByteRange, type ReadOptions, type Source, SourceWrapper } from '@core/readseeker';
import { borrow } from '@core/readseeker/internal';
import type { Settings } from './options.js';
import { EntrySource } from './entry-source.js';

/** What `open` fetches of a file's start anyway. */
export const HEAD_BYTES = 64 * 1024;

export interface InputOptions extends ReadOptions {
  /** Whether to close the source with the archive. */
  readonly isOwned: boolean;
  readonly cache?: CacheOptions;
  readonly partStarts?: readonly number[];
}

/** The archive's file, with a cache beside it. It lives as long as the archive does. */
export class Input extends SourceWrapper {
  readonly settings: Settings;
  /** Reading the input itself passes this by. */
  readonly cache: CachedSource;
  /** Where each file starts, if several were joined. One file is one part. */
  readonly partStarts: readonly number[];

  readonly #isOwned: boolean;
  readonly #hasStore: boolean;
  #head: Uint8Array | undefined;
  #hasStreamed = false;
  #original: Input | undefined;

  constructor(source: Source, settings: Settings, options: InputOptions) {
    super(source);
    const { isOwned, cache, partStarts = [0], signal } = options;
    this.partStarts = partStarts;
    this.settings = settings;
    this.#isOwned = isOwned;
    this.#hasStore = cache?.store !== undefined;
    const maxBytes = settings.maxCacheBytes;
    // A cache closes what it wraps, and whether to close the file is for `isOwned` to say.
    // Where there are no ranges, the archive decides for itself whether to download the file.
    this.cache = cached(borrow(source, this.lifetime), { ...cache, maxBytes, maxDownloadBytes: 0 });
    this.closeOn(signal);
  }

  override get lifetime(): AbortSignal {
    return super.lifetime;
  }

  override guard<T>(
    options: ReadOptions | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    return super.guard(options, work);
  }

  get canSeek(): boolean {
    return this.size !== undefined && this.seekable !== false;
  }

  /** Whether each read of `direct` is a request. */
  get isUncached(): boolean {
    return this.remoteInfo !== undefined && !this.#hasStore && !isCached(this.source);
  }

  /** For bytes that are read once. In the cache they would only take up memory, but a store wants them. */
  get direct(): Source {
    return this.#hasStore && this.canSeek ? this.cache : this;
  }

  /** The first bytes, which tell what kind of file this is. */
  async head(): Promise<Uint8Array> {
    return (this.#head ??= await readUpTo(this.canSeek ? this.cache : this, 0, HEAD_BYTES));
  }

  /** Every byte, from the start. */
  async *whole(signal: AbortSignal): AsyncIterable<Uint8Array> {
    // Without ranges, the response that brought the head is still open, and the first pass goes on with it.
    const head = this.canSeek || this.#hasStreamed ? undefined : await this.head();
    this.#hasStreamed = true;
    if (head) yield new Uint8Array(head);
    yield* this.direct.range(head?.length ?? 0, undefined, { signal });
  }

  /** Drops damaged bytes from the caches and their stores, so that a mended file is fetched again. */
  async evict(ranges: readonly ByteRange[]): Promise<void> {
    const { source, cache } = this;
    const caches = canPrefetch(source) || source instanceof EntrySource ? [source, cache] : [cache];
    // The damage is what the caller must hear of, even if a cache has closed meanwhile.
    await Promise.allSettled(caches.map((each) => each.evict(ranges)));
  }

  /** An input for `source`, a local copy of this file. Closing either of them closes both. */
  withCopy(source: Source): Input {
    const { settings, partStarts, lifetime: signal } = this;
    const copy = new Input(source, settings, { isOwned: true, partStarts, signal });
    copy.#original = this;
    return copy;
  }

  protected override async dispose(): Promise<void> {
    try {
      await this.cache.close();
    } finally {
      if (this.#isOwned) await super.dispose();
      await this.#original?.close();
    }
  }
}

/** `length` bytes at `offset`, or as many as there are. */
export async function readUpTo(
  source: Source,
  offset: number,
  length: number,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const buffer = new Uint8Array(length);
  return buffer.subarray(0, await source.readAt(buffer, offset, { signal }));
}
