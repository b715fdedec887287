// Finds the readers that go forwards, backwards or by a fixed stride, and sizes their read-ahead.
import type { ByteRange } from '@core/readseeker';
import type { Policy } from './policy.js';
import { lengthOf } from './requests.js';

const MAX_RUNS = 32;
/** Shorter skips between records are read through. */
const MIN_STRIDE_SKIP = 32 * 1024;
const MAX_STRIDES = 200;
/** A reader that is slower than the link needs only this many round trips of reading in hand. */
const ROUND_TRIPS_AHEAD = 5;
/** Holding a window below this would cost many requests, and save little. */
const MIN_PACED_WINDOW = 1024 * 1024;

type Direction = 'forward' | 'backward' | 'stride';

export interface ObservedRead extends ByteRange {
  /** Goes up when a read ends, so reads that are made together have the same turn. */
  readonly turn: number;
  /** When it was made, in milliseconds, on a clock that stops while reads wait. */
  readonly time: number;
  /** `coming`: none of it has to be asked for, but some has not arrived. */
  readonly state: 'held' | 'coming' | 'missing';
}

/** A series of reads that seem to come from one reader. */
export class Run {
  direction: Direction = 'forward';
  /** How far it came before its latest read. For a stride, what it skips does not count. */
  consumed = 0;
  /** How far beyond its latest read it has been fetched for. */
  lead = 0;
  last: ObservedRead;
  /** How many reads other runs have made since its latest, and the most that it has sat out. */
  pause = 0;
  longestPause = 0;

  /** The distance from the start of the read before the last to that of the last. */
  #step: number;
  /** The stretch that it has crossed. */
  #low: number;
  #high: number;
  /** Two make a pattern. One may be chance. */
  #evidence = 0;
  /** Where it stood when its window was last extended, to tell its pace by. */
  #mark: { consumed: number; time: number };
  /** Its lead just after that. */
  #fullLead = 0;

  constructor(read: ObservedRead, step: number) {
    this.last = read;
    this.#step = step;
    this.#low = read.start;
    this.#high = read.end;
    this.#mark = { consumed: 0, time: read.time };
  }

  /** The length of the stretch that it has crossed, its latest read included. */
  get span(): number {
    return this.#high - this.#low;
  }

  /** How many bytes have been fetched ahead of it. */
  get unread(): number {
    const share = this.direction === 'stride' ? lengthOf(this.last) / Math.abs(this.#step) : 1;
    return share * this.lead;
  }

  isStride(read: ByteRange): boolean {
    const isSameStep = read.start - this.last.start === this.#step;
    return isSameStep && distance(this.last, read) >= MIN_STRIDE_SKIP;
  }

  /** Takes its next read, and tells whether that moved it on. */
  follow(read: ObservedRead): boolean {
    const { last } = this;
    // A miss within the stretch that it has crossed shows that it has not read that stretch.
    if (read.state === 'missing' && this.#low <= read.start && read.end <= this.#high) {
      [this.#low, this.#high] = [last.start, last.end];
    }
    const [onward, back] = [read.end - this.#high, this.#low - read.start];
    const isCovered = this.direction !== 'stride' && this.lead > 0 && read.state !== 'missing';
    const isStride = this.isStride(read) && !isCovered;
    this.#step = read.start - last.start;
    this.last = read;
    // A parser that looks again at what it has passed keeps its direction.
    if (onward <= 0 && back <= 0 && !isStride) return false;

    const direction = isStride ? 'stride' : onward > 0 ? 'forward' : 'backward';
    if (direction !== this.direction) {
      [this.#low, this.#high] = [last.start, last.end];
      this.#evidence = this.consumed = this.lead = 0;
      this.#mark = { consumed: 0, time: last.time };
      this.direction = direction;
    }
    const advance = isStride ? Math.abs(this.#step) : Math.max(onward, back);
    this.lead = read.state === 'missing' ? 0 : Math.max(0, this.lead - advance);
    // Reads that are made together are a burst, which says nothing of what follows.
    if (read.turn > last.turn) {
      this.consumed = isStride ? this.consumed + 2 * lengthOf(last) : this.#high - this.#low;
      const isPlain = isStride || (onward > 0 && distance(last, read) === 0);
      this.#evidence += isPlain && this.pause === 0 ? 2 : 1;
    }
    this.#low = Math.min(this.#low, read.start);
    this.#high = Math.max(this.#high, read.end);
    return true;
  }

  /** How much to fetch ahead: `factor` times what it has consumed, if it reads fast enough for that. */
  window(factor: number, { roundTripMs, roundTripBytes, blockSize }: Policy): number {
    if (this.#evidence < 2 || factor * this.consumed < blockSize) return 0;
    const elapsed = (this.last.time - this.#mark.time) / roundTripMs;
    const pace = elapsed > 0 ? (this.consumed - this.#mark.consumed) / elapsed : Infinity;
    // The more it outruns the link, the more the pause between two responses costs it.
    const needed = ROUND_TRIPS_AHEAD * pace * Math.max(1, pace / roundTripBytes);
    const least = Math.max(MIN_PACED_WINDOW, this.consumed / 4, 2 * lengthOf(this.last));
    return Math.min(factor * this.consumed, Math.max(needed, least));
  }

  /** The ranges that bring its lead up to `window`, once half of that is used up. */
  extend(window: number): ByteRange[] {
    const { start, end, time } = this.last;
    const count = Math.min(Math.floor(window / (end - start)), MAX_STRIDES);
    const stride = Math.abs(this.#step);
    const [from, to] = [
      this.lead,
      this.direction === 'stride' ? count * stride : Math.floor(window),
    ];
    if (count === 0 || from > Math.min(to, this.#fullLead) / 2) return [];
    this.lead = this.#fullLead = to;
    this.#mark = { consumed: this.consumed, time };

    if (this.direction === 'forward') return [{ start: this.#high + from, end: this.#high + to }];
    if (this.direction === 'backward') return [{ start: this.#low - to, end: this.#low - from }];
    return Array.from({ length: (to - from) / stride }, (_, index) => {
      const shift = (from / stride + index + 1) * this.#step;
      return { start: start + shift, end: end + shift };
    });
  }
}

/** Tells readers apart by their offsets. */
export class Runs {
  /** The latest comes last. */
  #runs: Run[] = [];

  /** The run that `read` continues, if any. It may skip what takes less time than a request. */
  find(read: ByteRange, roundTripBytes: number): Run | undefined {
    const latest = this.#runs.at(-1);
    const isNear = (run: Run): boolean => {
      // With many runs to choose from, a random read would often fall near one.
      const skip = roundTripBytes / (run === latest ? 2 : 16);
      const fetched = run.direction === 'forward' && read.start > run.last.start ? run.lead : 0;
      return distance(run.last, read) <= Math.max(skip, Math.min(fetched, 2 * roundTripBytes));
    };
    return this.#runs.findLast(isNear) ?? this.#runs.findLast((run) => run.isStride(read));
  }

  /** Makes `run` the latest, or starts one with `read`. */
  touch(run: Run | undefined, read: ObservedRead): void {
    const latest = this.#runs.at(-1);
    run ??= new Run(read, read.start - (latest?.last.start ?? read.start));
    run.longestPause = Math.max(run.longestPause, run.pause);
    for (const other of this.#runs) other.pause++;
    run.pause = 0;
    if (run === latest) return;
    this.#runs = [...this.#runs.filter((other) => other !== run), run];
    // A run that is forgotten counts as having left.
    if (this.#runs.length > MAX_RUNS) (this.#runs.shift() as Run).pause = Infinity;
  }
}

/** A reader has left when others have read for much longer than it has ever paused. */
export function hasLeft({ pause, longestPause }: Run): boolean {
  return pause > 2 * longestPause;
}

/** The bytes between two ranges: 0 if they touch or overlap. */
function distance(a: ByteRange, b: ByteRange): number {
  return Math.max(0, a.start - b.end, b.start - a.end);
}
