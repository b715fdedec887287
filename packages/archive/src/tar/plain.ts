import type { ByteRange, Source } from '@core/readseeker';
import { type Input, readUpTo } from '../input.js';
import type { Purpose, ScannedTar } from './data.js';
import { HeaderPlan } from './header-plan.js';

/** A plain tar that can seek. Its headers are read from a window, and its content from the cache. */
export class PlainTar implements ScannedTar {
  readonly compressor = undefined;
  readonly size: number;
  readonly length: number;
  readonly seekable: Source;

  readonly #input: Input;
  readonly #plan: HeaderPlan;
  #window: Uint8Array;
  #windowStart = 0;

  constructor(input: Input, head: Uint8Array) {
    this.#input = input;
    this.#window = head;
    this.size = this.length = input.size ?? 0;
    this.seekable = input.cache;
    // How long a cache takes says nothing of the link behind it, so that counts as far.
    const { roundTripMs = input.isUncached ? undefined : Infinity } = input.settings;
    this.#plan = new HeaderPlan(roundTripMs);
  }

  sourceAt(offset: number): Source {
    this.#plan.recordContent(offset);
    return this.#input.cache;
  }

  async readHeader(
    offset: number,
    length: number,
    _: Purpose,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    const end = Math.min(offset + length, this.size);
    if (offset >= end) return new Uint8Array(0);
    const predicted = this.#plan.recordHeader({ start: offset, end });
    const ahead = predicted.filter(({ start }) => start < this.size);
    if (ahead.length > 0) this.#input.cache.prefetch(ahead);
    if (offset < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#window = await this.#fetch(offset, length, signal);
      this.#windowStart = offset;
    }
    return this.#window.subarray(offset - this.#windowStart, end - this.#windowStart);
  }

  evict({ start, end }: ByteRange): Promise<void> {
    this.#window = new Uint8Array(0);
    return this.#input.evict([{ start: Math.min(start, this.size), end }]);
  }

  async #fetch(offset: number, least: number, signal: AbortSignal): Promise<Uint8Array> {
    const { length, isExact } = this.#plan.fetchAt(offset);
    const wanted = Math.min(Math.max(length, least), this.size - offset);
    const began = performance.now();
    const bytes = await readUpTo(
      isExact ? this.#input.direct : this.#input.cache,
      offset,
      wanted,
      signal,
    );
    if (isExact) this.#plan.recordWait(performance.now() - began);
    return bytes;
  }
}
