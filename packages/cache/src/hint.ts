import type { ByteRange } from '@core/readseeker';
import type { Fetcher } from './fetcher.js';
import type { Sizes } from './plan/sizes.js';

/** A shorter range counts as this long, which bounds how many are asked for at once. */
const MIN_WEIGHT = 4096;

/** One call of `prefetch`. It fetches its ranges in order, a window ahead of where they are being read. */
export class Hint {
  readonly #fetcher: Fetcher;
  readonly #sizes: () => Sizes;
  /** What has not been claimed yet, with the next one last. */
  readonly #rest: ByteRange[];
  #claimed = 0;

  constructor(ranges: readonly ByteRange[], fetcher: Fetcher, sizes: () => Sizes) {
    this.#rest = ranges.toReversed();
    this.#fetcher = fetcher;
    this.#sizes = sizes;
  }

  /** Tops up the window, given how many of its bytes the reader has passed. */
  advance(passed: number): void {
    if (this.#rest.length === 0) return;
    const { lead, room, maxPiece } = this.#sizes();
    const window = Math.min(lead, room);
    // The reader's place is known to within a step.
    const step = Math.ceil(Math.min(window / 8, maxPiece));
    const limit = passed + window - step;
    // Topping up by a step or more keeps the requests few.
    if (this.#claimed + step > limit) return;

    while (this.#claimed < limit) {
      const range = this.#rest.pop();
      if (!range) return;
      const { start } = range;
      const end = Math.min(range.end, start + step);
      if (end < range.end) this.#rest.push({ start: end, end: range.end });
      const place = this.#claimed;
      this.#claimed += Math.max(MIN_WEIGHT, end - start);
      this.#fetcher.claim({ start, end }, { purpose: 'ahead', onRead: () => this.advance(place) });
    }
  }
}
