import { cached } from '@core/cache';
import { type ReadOptions, type Source, SourceWrapper } from '@core/readseeker';
import type { Settings } from './options.js';

/** What `open` fetches of a file's start anyway. */
export const HEAD_BYTES = 64 * 1024;
const READ_AHEAD = {
  // Fills 400 Mbit/s at a round trip of 40 ms, and bounds the waste when a reader stops short.
  maxReadAhead: 2 * 1024 * 1024,
  // Whoever reads neighbouring entries is most likely extracting a folder, or everything. So a
  // run of one cache block earns the whole window, where growing into it would take round trips.
  readAheadFactor: 128,
};

/** The archive's file, with a cache beside it. It lives as long as the archive does. */
export class Input extends SourceWrapper {
  readonly settings: Settings;
  /** Reading the input itself passes this by. */
  readonly cache: Source;

  readonly #isOwned: boolean;
  #head: Uint8Array | undefined;
  #tail: Uint8Array | undefined;

  constructor(source: Source, isOwned: boolean, settings: Settings, { signal }: ReadOptions) {
    super(source);
    this.#isOwned = isOwned;
    this.settings = settings;
    this.cache = cached(this, { maxBytes: settings.maxCacheBytes, ...READ_AHEAD });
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

  /** The first bytes, which tell what kind of file this is. */
  async head(): Promise<Uint8Array> {
    return (this.#head ??= await readUpTo(this.cache, 0, HEAD_BYTES));
  }

  /** The last bytes. The cache would round them out to more than `open` has kept. */
  async tail(size: number): Promise<Uint8Array> {
    const length = Math.min(size, this.settings.tail);
    return (this.#tail ??= await readUpTo(
      length === size ? this.cache : this,
      size - length,
      length,
    ));
  }

  protected override async dispose(): Promise<void> {
    // The cache closes what it wraps, so waiting for it would be waiting for ourselves.
    this.cache.close().catch(() => {});
    if (this.#isOwned) await super.dispose();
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
