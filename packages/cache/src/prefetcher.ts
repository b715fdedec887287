import { mergeRanges } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import type { Scan } from './extents.js';
import type { Fetcher } from './fetcher.js';
import { lengthOf } from './plan/requests.js';
import { Queue } from './queue.js';

/** A shorter range counts as this long, which bounds how many are asked for at once. */
const MIN_WEIGHT = 4096;

/** What is left to claim of one range. */
interface Hint {
  start: number;
  readonly end: number;
  readonly scan: Scan | undefined;
}

/** Fetches the ranges of all calls of `prefetch` in order, one window ahead of where they are being read. */
export class Prefetcher {
  readonly #fetcher: Fetcher;
  readonly #window: number;
  readonly #queue = new Queue();
  readonly #hints = new Set<Hint>();
  readonly #byStart = new Map<number, Hint>();
  /** How many of the hinted bytes have been claimed, and how many the reader has passed. */
  #claimed = 0;
  #passed = 0;

  constructor(fetcher: Fetcher, window: number) {
    this.#fetcher = fetcher;
    this.#window = window;
  }

  add(ranges: readonly ByteRange[]): void {
    const { pieceBytes } = this.#fetcher.updatePolicy();
    for (const range of mergeRanges(ranges, { keepOrder: true })) {
      const hint = {
        ...range,
        scan: lengthOf(range) > pieceBytes ? { end: range.end } : undefined,
      };
      this.#hints.add(hint);
      this.#byStart.set(hint.start, hint);
    }
    this.#advance(0);
  }

  /** A read of a range beyond the window shows that the ranges before it will not be read. */
  skipTo(offset: number): void {
    const target = this.#byStart.get(offset);
    if (!target) return;
    for (const hint of this.#hints) {
      if (hint === target) break;
      this.#remove(hint);
    }
    this.#advance(this.#claimed);
  }

  clear(): void {
    this.#hints.clear();
    this.#byStart.clear();
  }

  #advance(passed: number): void {
    this.#passed = Math.max(this.#passed, passed);
    // The reader's place is known to within a step, and topping up by a step keeps the requests few.
    const step = Math.ceil(this.#window / 8);
    const limit = this.#passed + this.#window - step;
    if (this.#claimed + step > limit) return;

    for (const hint of this.#hints) {
      this.#byStart.delete(hint.start);
      while (hint.start < hint.end && this.#claimed < limit) {
        const range = { start: hint.start, end: Math.min(hint.end, hint.start + step) };
        const place = this.#claimed;
        this.#claimed += Math.max(MIN_WEIGHT, lengthOf(range));
        hint.start = range.end;
        const onRead = (): void => this.#advance(place);
        this.#fetcher.claim(range, { queue: this.#queue, scan: hint.scan, onRead });
      }
      if (hint.start < hint.end) return void this.#byStart.set(hint.start, hint);
      this.#hints.delete(hint);
    }
  }

  #remove(hint: Hint): void {
    this.#hints.delete(hint);
    if (this.#byStart.get(hint.start) === hint) this.#byStart.delete(hint.start);
  }
}
