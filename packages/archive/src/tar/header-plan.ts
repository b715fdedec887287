// Decides how much to fetch for each header of a plain tar. No I/O.
import type { ByteRange } from '@core/readseeker';

const KIB = 1024;
/** A body is skipped if it would take longer than a round trip to arrive at 100 Mbit/s. */
const BYTES_PER_MS = 12.5 * KIB;
const MIN_SKIP = 16 * KIB;
const MAX_SKIP = 256 * KIB;
/** The first requests are slow for other reasons, so the least of this many is the round trip. */
const PROBES = 3;
/** Windows that follow one another set off the cache's read-ahead, which takes over from here. */
const MAX_WINDOW = 1024 * KIB;
/** Members that are at least this long and all equal have their headers predicted. */
const MIN_STRIDE = 8 * KIB;
const MIN_PREDICTED = 8;
const MAX_PREDICTED = 400;

export interface Fetch {
  readonly length: number;
  /** Whether to fetch just this, with none of the cache's read-ahead. */
  readonly isExact: boolean;
}

/**
 * Each header says where the next is, so every miss costs a round trip. Small members come in runs
 * between large ones, and a window twice as long as the latest run is likely to hold all the headers
 * of the next. Where members are of one size, the places of their headers can be told in advance.
 */
export class HeaderPlan {
  #roundTripMs: number;
  #probesLeft: number;
  /** The latest member's headers. */
  #headers = { start: 0, end: 0 };
  /** The length of the headers before those, and how many members in a row were as long as theirs. */
  #headerBytes = 0;
  #stride = 0;
  #repeats = 0;
  #predictedUpTo = 0;
  #isBodyRead = false;
  #isReadingBodies = false;
  #runStart = 0;
  #lastRunBytes = 0;

  /** Without `roundTripMs`, it is learnt from `recordWait`. */
  constructor(roundTripMs: number | undefined) {
    this.#roundTripMs = roundTripMs ?? Infinity;
    this.#probesLeft = roundTripMs === undefined ? PROBES : -Infinity;
  }

  /** An exact fetch took this long. */
  recordWait(ms: number): void {
    if (this.#probesLeft === -Infinity) return;
    this.#probesLeft--;
    this.#roundTripMs = Math.min(this.#roundTripMs, ms);
  }

  /** The caller reads content at `offset`. One who does that for each member wants all the bytes. */
  recordContent(offset: number): void {
    this.#isBodyRead ||= offset >= this.#headers.end;
  }

  /** These bytes of headers are read next. Gives the ranges to prefetch. */
  recordHeader({ start, end }: ByteRange): ByteRange[] {
    const last = this.#headers;
    if (start <= last.end) {
      last.end = Math.max(last.end, end);
      return [];
    }
    this.#headers = { start, end };
    this.#headerBytes = last.end - last.start;
    this.#repeats = start - last.start === this.#stride ? this.#repeats + 1 : 0;
    this.#stride = start - last.start;
    this.#isReadingBodies = this.#isBodyRead;
    this.#isBodyRead = false;
    if (start - last.end > this.#skipBytes) {
      this.#lastRunBytes = last.end - this.#runStart;
      this.#runStart = start;
    }
    if (this.#repeats === 0) this.#predictedUpTo = 0;
    return this.#isRegular ? this.#predict(start) : [];
  }

  /** What to fetch at `offset`, which the last window does not hold. */
  fetchAt(offset: number): Fetch {
    if (this.#isRegular) {
      return { length: this.#headers.start + this.#headerBytes - offset, isExact: false };
    }
    const isNewRun = this.#headers.start === this.#runStart && offset === this.#runStart;
    const runBytes = isNewRun ? this.#lastRunBytes : offset - this.#runStart;
    const length = Math.min(Math.max(2 * runBytes, Math.floor(this.#skipBytes / 16)), MAX_WINDOW);
    return { length, isExact: !this.#isReadingBodies && length <= 2 * MIN_SKIP };
  }

  get #skipBytes(): number {
    if (this.#isReadingBodies) return MAX_SKIP;
    if (this.#probesLeft > 0) return MIN_SKIP;
    return Math.min(Math.max(this.#roundTripMs * BYTES_PER_MS, MIN_SKIP), MAX_SKIP);
  }

  get #isRegular(): boolean {
    const isMostlyBody = this.#stride >= Math.max(MIN_STRIDE, 4 * this.#headerBytes);
    return this.#repeats > 0 && isMostlyBody && !this.#isReadingBodies;
  }

  /** Keeps ahead of `start` by a number of members that grows with how long they have been equal. */
  #predict(start: number): ByteRange[] {
    const stride = this.#stride;
    const count = Math.min(MIN_PREDICTED * this.#repeats, MAX_PREDICTED);
    if (this.#predictedUpTo > start + (count * stride) / 2) return [];
    const ranges: ByteRange[] = [];
    let at = Math.max(start, this.#predictedUpTo);
    for (; at < start + count * stride; at += stride) {
      ranges.push({ start: at, end: at + this.#headerBytes });
    }
    this.#predictedUpTo = at;
    return ranges;
  }
}
