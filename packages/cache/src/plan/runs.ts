// Finds the readers that go forwards, backwards or by a fixed stride, and predicts their next reads.
import type { ByteRange } from '@core/readseeker';
import { lengthOf } from './requests.js';
import type { Sizes } from './sizes.js';

const MAX_RUNS = 32;
const ENOUGH_EVIDENCE = 2;
const MAX_DOUBT = 16;
/** Read-ahead has paid for itself once this many reads have followed it. */
const READS_TO_PAY = 3;
/** A reader that takes turns with others is waited for through at most this many of their reads. */
const MAX_PAUSE = 32;
/** Shorter skips between records are read through. */
const MIN_STRIDE_SKIP = 32 * 1024;
const MAX_STRIDES = 200;

type Course = 'forward' | 'backward' | 'stride';

export interface ObservedRead extends ByteRange {
  /** Goes up when a read ends, so reads that are made together have the same turn. */
  readonly turn: number;
  /** `coming`: none of it has to be asked for, but some has not arrived. */
  readonly state: 'held' | 'coming' | 'missing';
  readonly hasIdleConnection: boolean;
}

export interface Prediction {
  readonly run: Run;
  /** What to fetch now. It may reach beyond either end of the file. */
  readonly ahead: readonly ByteRange[];
  /** The runs whose read-ahead is no longer wanted. */
  readonly dropped: readonly Run[];
}

/** A series of reads that seem to come from one reader. */
export class Run {
  /** How sure it is that this is a pattern, and not chance or a burst. */
  evidence = 0;
  /** How many reads it has made since its read-ahead began; `undefined` while it has none. */
  served: number | undefined;
  /** The number of its latest read, among the reads of all runs. */
  seenAt = 0;
  longestPause = 0;

  #last: ObservedRead;
  /** The distance from the start of the read before the last to that of the last. */
  #step: number;
  #low: number;
  #high: number;
  #course: Course = 'forward';
  /** How far it had come before its latest read. For a stride, what it skips does not count. */
  #travelled = 0;
  /** How far beyond its latest read it has been fetched for. */
  #lead = 0;

  constructor(read: ObservedRead, step: number) {
    this.#last = read;
    this.#step = step;
    this.#low = read.start;
    this.#high = read.end;
  }

  get lastStart(): number {
    return this.#last.start;
  }

  isNear(read: ByteRange, skip: number): boolean {
    return distance(this.#last, read) <= skip;
  }

  isStride(read: ByteRange): boolean {
    const isSameStep = read.start - this.#last.start === this.#step;
    return isSameStep && distance(this.#last, read) >= MIN_STRIDE_SKIP;
  }

  follow(read: ObservedRead): void {
    const last = this.#last;
    // A miss within the stretch that it has crossed shows that it has not read that stretch.
    if (read.state === 'missing' && this.#low <= read.start && read.end <= this.#high) {
      [this.#low, this.#high] = [last.start, last.end];
    }
    const [onward, back] = [read.end - this.#high, this.#low - read.start];
    const isStride = this.isStride(read);
    this.#step = read.start - last.start;
    this.#last = read;
    // A parser that looks again at what it has passed keeps its course.
    if (onward <= 0 && back <= 0 && !isStride) return;

    const course = isStride ? 'stride' : onward > 0 ? 'forward' : 'backward';
    const advance = isStride ? Math.abs(this.#step) : Math.max(onward, back);
    if (course !== this.#course) this.#travelled = this.#lead = 0;
    this.#course = course;
    this.#lead = Math.max(0, this.#lead - advance);
    this.#travelled = isStride ? this.#travelled + 2 * lengthOf(read) : this.#high - this.#low;
    this.#low = Math.min(this.#low, read.start);
    this.#high = Math.max(this.#high, read.end);
    if (read.turn > last.turn) this.evidence += weigh(course, last, read);
  }

  /** Forgets what has been fetched ahead, because it was dropped, evicted or has failed. */
  loseLead(): void {
    this.#lead = 0;
  }

  /** The ranges that extend its lead to what it has earned, once that is worth a request. */
  topUp(limit: number, sizes: Sizes): ByteRange[] {
    const { readAheadFactor, firstFactor, headStart, maxPiece, block } = sizes;
    const first = Math.min(this.#travelled * firstFactor, maxPiece);
    const window = Math.floor(Math.min(Math.max(first, this.#travelled * readAheadFactor), limit));
    if (window < Math.max(block, lengthOf(this.#last))) return [];
    if (this.#course === 'stride') return this.#nextStrides(window);

    // Less than the head start comes sooner by waiting for a connection than by opening one.
    const from = this.#lead;
    const least =
      this.#last.hasIdleConnection || from === 0 ? window / 2 : Math.min(headStart, limit / 2);
    if (window - from < Math.min(least, maxPiece)) return [];
    // Whole requests leave no sliver over.
    this.#lead = window - from > maxPiece ? window - ((window - from) % maxPiece) : window;
    return this.#course === 'forward'
      ? [{ start: this.#high + from, end: this.#high + this.#lead }]
      : [{ start: this.#low - this.#lead, end: this.#low - from }];
  }

  #nextStrides(window: number): ByteRange[] {
    const { start, end } = this.#last;
    const stride = Math.abs(this.#step);
    const count = Math.min(Math.floor(window / (end - start)), MAX_STRIDES);
    const done = Math.floor(this.#lead / stride);
    if (done > count / 2) return [];
    this.#lead = count * stride;
    return Array.from({ length: count - done }, (_, index) => {
      const shift = (done + index + 1) * this.#step;
      return { start: start + shift, end: end + shift };
    });
  }
}

/** Tells readers apart by their offsets, and decides which of them are worth reading ahead for. */
export class Runs {
  /** The latest comes last. */
  readonly #runs: Run[] = [];
  #reads = 0;
  /** Rises whenever read-ahead is wasted, so that chance neighbours soon stop setting it off. */
  #evidenceNeeded = ENOUGH_EVIDENCE;

  next(read: ObservedRead, sizes: Sizes): Prediction {
    this.#reads++;
    const run = this.#follow(read, sizes);
    const dropped = read.state === 'missing' ? this.#runs.filter(this.#hasLeft) : [];
    if (this.#runs.length > MAX_RUNS) dropped.push(this.#forgetOne());
    for (const other of dropped) this.#stop(other);

    // A reader that has found everything in memory may well have all that it needs.
    const isWorthStarting = read.state !== 'held' && run.evidence >= this.#evidenceNeeded;
    if (run.served === undefined && !isWorthStarting) return { run, ahead: [], dropped };
    run.served = (run.served ?? -1) + 1;
    if (run.served === MAX_DOUBT) this.#evidenceNeeded = ENOUGH_EVIDENCE;

    if (read.state === 'missing') run.loseLead();
    const readers = this.#runs.filter(({ served }) => served !== undefined).length;
    const ahead = run.topUp(Math.min(sizes.readAhead, sizes.room / readers), sizes);
    return { run, ahead, dropped };
  }

  /** Gives the run that `read` continues, or a new one. */
  #follow(read: ObservedRead, { skip, gap }: Sizes): Run {
    const latest = this.#runs.at(-1);
    // With many runs to choose from, a random read would often fall near one.
    const known =
      this.#runs.findLast((run) => run.isNear(read, run === latest ? skip : gap)) ??
      this.#runs.findLast((run) => run.isStride(read));
    const run = known ?? new Run(read, read.start - (latest?.lastStart ?? read.start));
    if (known) {
      this.#runs.splice(this.#runs.lastIndexOf(known), 1);
      known.longestPause = Math.max(known.longestPause, this.#reads - known.seenAt - 1);
      known.follow(read);
    }
    run.seenAt = this.#reads;
    this.#runs.push(run);
    return run;
  }

  /** A reader has left when others have read for much longer than it has ever paused. */
  readonly #hasLeft = ({ served, seenAt, longestPause }: Run): boolean =>
    served !== undefined && this.#reads - seenAt > Math.min(2 * longestPause, MAX_PAUSE);

  /** Removes the oldest run that has no read-ahead, or else the oldest. */
  #forgetOne(): Run {
    const index = this.#runs.slice(0, -1).findIndex(({ served }) => served === undefined);
    return this.#runs.splice(Math.max(0, index), 1)[0] as Run;
  }

  #stop(run: Run): void {
    if (run.served !== undefined && run.served < READS_TO_PAY) {
      this.#evidenceNeeded = Math.min(4 * this.#evidenceNeeded, MAX_DOUBT);
    }
    run.served = undefined;
    run.loseLead();
  }
}

/** How much a step says for a pattern. */
function weigh(course: Course, last: ByteRange, read: ByteRange): number {
  const isPlain = course === 'stride' || (course === 'forward' && distance(last, read) === 0);
  if (isPlain) return ENOUGH_EVIDENCE;
  // A parser that has found an index in a file's tail reads it whole, and that is no scan.
  return course === 'backward' && read.end > last.start ? 0 : ENOUGH_EVIDENCE / 2;
}

/** The bytes between two ranges: 0 if they touch or overlap. */
function distance(a: ByteRange, b: ByteRange): number {
  return Math.max(0, a.start - b.end, b.start - a.end);
}
