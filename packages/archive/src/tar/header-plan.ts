// Decides how much to fetch for each header of a plain tar. No I/O.
import type { ByteRange } from '@core/readseeker';

const KIB = 1024;
/** A body is skipped if it would take longer than a round trip to arrive at 100 Mbit/s. */
const BYTES_PER_MS = 12.5 * KIB;
const MIN_SKIP = 16 * KIB;
const MAX_SKIP = 256 * KIB;
/** The first few bodies are skipped anyway, to time a round trip and to see if they are equal. */
const PROBES = 3;
/** Windows that follow one another set off the cache's read-ahead, which takes over from here. */
const MAX_WINDOW = 1024 * KIB;
/** Members that are at least this long and all equal have their headers predicted. */
const MIN_STRIDE = 8 * KIB;
/** Fewer equal members than this, among small ones, may be chance. */
const MIN_SERIES = 8;
const MIN_PREDICTED = 8;
const MAX_PREDICTED = 400;

export interface Fetch {
  /** The window that is needed now, and then those that are likely to be. */
  readonly ranges: ByteRange[];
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
  readonly #isMeasured: boolean;
  #probesLeft = PROBES;
  /** The latest member's headers. */
  #headers = { start: 0, end: 0 };
  /** The member before that: the length of its headers, and its whole length. */
  #headerBytes = 0;
  #stride = 0;
  /** How many members in a row were as long as the one before them. */
  #repeats = 0;
  #isBodyRead = false;
  /** How many bodies in a row were read before this one. */
  #bodiesRead = 0;
  #runStart = 0;
  #lastRunBytes = 0;

  /** Without `roundTripMs`, it is learnt from `recordWait`. */
  constructor(roundTripMs: number | undefined) {
    this.#roundTripMs = roundTripMs ?? Infinity;
    this.#isMeasured = roundTripMs === undefined;
  }

  /** An exact fetch of one range took this long. */
  recordWait(ms: number): void {
    if (this.#isMeasured) this.#roundTripMs = Math.min(this.#roundTripMs, ms);
  }

  /** The caller reads content at `offset`. One who does that for each member wants all the bytes. */
  recordContent(offset: number): void {
    this.#isBodyRead ||= offset >= this.#headers.end;
  }

  /** These bytes of headers are read next. */
  recordHeader({ start, end }: ByteRange): void {
    const last = this.#headers;
    if (start <= last.end) {
      last.end = Math.max(last.end, end);
      return;
    }
    this.#headers = { start, end };
    this.#headerBytes = last.end - last.start;
    this.#repeats = start - last.start === this.#stride ? this.#repeats + 1 : 0;
    this.#stride = start - last.start;
    this.#bodiesRead = this.#isBodyRead ? this.#bodiesRead + 1 : 0;
    this.#isBodyRead = false;
    // Equal members are likely to go on after an odd one, and it takes a few to see that.
    const isSeries = this.#isRegular && this.#repeats >= MIN_SERIES;
    if (isSeries) this.#probesLeft = PROBES + 1;
    if (isSeries || start - last.end > this.#skipBytes) {
      this.#lastRunBytes = last.end - this.#runStart;
      this.#runStart = start;
      this.#probesLeft--;
    }
  }

  /** What to fetch for these bytes of headers, which no window holds. */
  fetchFor({ start, end }: ByteRange): Fetch {
    if (this.#isRegular && start === this.#headers.start) {
      const length = Math.max(this.#headerBytes, end - start);
      const count = Math.min(MIN_PREDICTED * this.#repeats, MAX_PREDICTED, MAX_WINDOW / length);
      const starts = Array.from({ length: Math.ceil(count) }, (_, n) => start + n * this.#stride);
      return { ranges: starts.map((at) => ({ start: at, end: at + length })), isExact: true };
    }
    const runBytes = start === this.#runStart ? this.#lastRunBytes : start - this.#runStart;
    const length = Math.min(Math.max(2 * runBytes, Math.floor(this.#skipBytes / 16)), MAX_WINDOW);
    const isExact = !this.#isReadingBodies && length <= 2 * MIN_SKIP;
    return { ranges: [{ start, end: Math.max(start + length, end) }], isExact };
  }

  get #isReadingBodies(): boolean {
    return this.#bodiesRead > 1;
  }

  get #skipBytes(): number {
    if (this.#isReadingBodies) return MAX_SKIP;
    if (this.#probesLeft >= 0) return MIN_SKIP;
    return Math.min(Math.max(this.#roundTripMs * BYTES_PER_MS, MIN_SKIP), MAX_SKIP);
  }

  get #isRegular(): boolean {
    const isMostlyBody = this.#stride >= Math.max(MIN_STRIDE, 4 * this.#headerBytes);
    const needed = this.#headers.start === this.#runStart ? 1 : MIN_SERIES;
    return this.#repeats >= needed && isMostlyBody && !this.#isReadingBodies;
  }
}
