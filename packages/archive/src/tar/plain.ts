import { cached } from '@core/cache';
import type { ByteRange, Source } from '@core/readseeker';
import { borrow } from '@core/readseeker/internal';
import { type Input, readUpTo } from '../input.js';
import type { Purpose, ScannedTar } from './data.js';
import { HeaderPlan } from './header-plan.js';
import { padded } from './members.js';

interface Window {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** A plain tar that can seek. Its headers are read from windows, and its content from the cache. */
export class PlainTar implements ScannedTar {
  readonly compressor = undefined;
  readonly size: number;
  readonly length: number;
  readonly seekable: Source;

  readonly #input: Input;
  readonly #plan: HeaderPlan;
  #windows: Window[];

  constructor(input: Input, head: Uint8Array) {
    this.#input = input;
    this.#windows = [{ start: 0, bytes: head }];
    this.size = this.length = input.size ?? 0;
    this.seekable = input.cache;
    // How long a cache takes says nothing of the link behind it, so that counts as far.
    const unmeasured = input.isUncached ? undefined : Infinity;
    this.#plan = new HeaderPlan(input.settings.link?.roundTripMs ?? unmeasured);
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
    this.#plan.recordHeader({ start: offset, end: offset + padded(length) });
    const holds = ({ start, bytes }: Window): boolean =>
      start <= offset && end <= start + bytes.length;
    if (!this.#windows.some(holds))
      this.#windows = await this.#fetch({ start: offset, end }, signal);
    const { start, bytes } = this.#windows.find(holds) as Window;
    return bytes.subarray(offset - start, end - start);
  }

  evict({ start, end }: ByteRange): Promise<void> {
    this.#windows = [];
    return this.#input.evict([{ start: Math.min(start, this.size), end }]);
  }

  async #fetch(needed: ByteRange, signal: AbortSignal): Promise<Window[]> {
    const { cache, direct, settings } = this.#input;
    const { ranges, isExact } = this.#plan.fetchFor(needed);
    const readFrom = (source: Source): Promise<Window[]> =>
      Promise.all(
        ranges
          .filter(({ start }) => start < this.size)
          .map(async ({ start, end }) => {
            const length = Math.min(end, this.size) - start;
            return { start, bytes: await readUpTo(source, start, length, signal) };
          }),
      );
    if (!isExact) return readFrom(cache);
    if (ranges.length > 1) {
      // A cache makes lists of reads that come together. The archive's own would take them for a scan.
      const batch = cached(borrow(direct), { link: settings.link, maxReadAhead: 0 });
      return readFrom(batch).finally(() => batch.close());
    }
    const began = performance.now();
    const windows = await readFrom(direct);
    this.#plan.recordWait(performance.now() - began);
    return windows;
  }
}
