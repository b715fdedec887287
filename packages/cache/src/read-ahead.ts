import type { ByteRange } from '@core/readseeker';
import type { Scan } from './extents.js';
import type { Claim, Fetcher } from './fetcher.js';
import type { Origin } from './origin.js';
import { lengthOf } from './plan/requests.js';
import { hasLeft, type ObservedRead, type Run, Runs } from './plan/runs.js';
import { Queue } from './queue.js';

const MIN_TRUST = 1 / 64;
/** A longer response would save under 1% of the time, and some browsers do not pause one. */
const MAX_WINDOW_PIECES = 16;

export interface ReadAheadLimits {
  /** The most that may wait in the cache for reads to come. */
  readonly room: number;
  readonly maxReadAhead: number;
  /** By default it is the policy's. */
  readonly readAheadFactor: number | undefined;
}

/** What is being fetched for one run. */
interface Window extends Scan {
  readonly queue: Queue;
  claims: Claim[];
  claimedEnd: number;
}

/** Claims what the runs predict, and releases it when their readers have left. */
export class ReadAhead {
  readonly #origin: Origin;
  readonly #fetcher: Fetcher;
  readonly #limits: ReadAheadLimits;
  readonly #windows = new Map<Run, Window>();
  #runs = new Runs();
  /** The share of the factor that applies. It falls when a window is wasted, and rises when one is used. */
  #trust = 1;
  /** How far the latest forward reader came before it left. The next is expected to do the same. */
  #usualSpan = 0;

  constructor(origin: Origin, fetcher: Fetcher, limits: ReadAheadLimits) {
    this.#origin = origin;
    this.#fetcher = fetcher;
    this.#limits = limits;
  }

  /** Acts on a read. If that is part of a window, it gives the queue in which the read's bytes are. */
  after(read: ObservedRead): Queue | undefined {
    if (this.#limits.maxReadAhead === 0 || this.#origin.isForwardOnly) return undefined;
    const run = this.#runs.find(read, this.#fetcher.policy.roundTripBytes);
    const direction = run?.direction;
    const hasMoved = run?.follow(read);
    this.#runs.touch(run, read);
    if (read.state === 'missing') this.#dropAbandoned();
    if (!run || !hasMoved) return undefined;

    // A read that does not fit has a buffer and a response of its own.
    const fits = lengthOf(read) <= this.#limits.room / 2;
    if (run.direction !== direction || !fits) this.#drop(run);
    // A reader that has found everything in memory may well have all that it needs.
    if (!fits || (read.state === 'held' && !this.#windows.has(run))) return undefined;
    return this.#advance(run, read)?.queue;
  }

  /** Starts afresh, as if nothing had been read. */
  reset(): void {
    for (const run of this.#windows.keys()) this.#drop(run);
    this.#runs = new Runs();
  }

  #advance(run: Run, read: ObservedRead): Window | undefined {
    let window = this.#windows.get(run);
    const isMiss = read.state === 'missing';
    const isForward = run.direction === 'forward';
    // A forward window is sized once a connection is free for it, when most is known of its reader.
    const isDue = !window || !isForward || isMiss || window.queue.isIdle(this.#fetcher.policy);
    const ahead = isDue ? run.extend(this.#lengthFor(run)) : [];
    if (ahead.length > 0) {
      if (window) this.#trust = Math.min(1, 2 * this.#trust);
      window ??= { queue: new Queue(), claims: [], end: 0, isGuess: true, claimedEnd: read.start };
      this.#windows.set(run, window);
    }
    if (!window) return undefined;

    const own = isMiss ? [read] : [];
    if (isForward) this.#claimForward(window, read, run.lead);
    else if (run.direction === 'backward') this.#claim(window, [...ahead, ...own], window);
    else this.#claim(window, [...own, ...ahead], undefined);
    return window;
  }

  /** How much one reader may have waiting in the cache. */
  get #room(): number {
    const { connections, pieceBytes } = this.#fetcher.policy;
    const room = Math.min(this.#limits.room, (connections + 1) * pieceBytes);
    return Math.floor(room / Math.max(1, this.#windows.size));
  }

  #lengthFor(run: Run): number {
    const { policy } = this.#fetcher;
    const { maxReadAhead, readAheadFactor = policy.readAheadFactor } = this.#limits;
    const factor = Math.max(this.#trust * readAheadFactor, Math.min(1, readAheadFactor));
    const expected = run.span <= this.#usualSpan ? this.#usualSpan - run.span : Infinity;
    // Only a forward reader can use a response as it comes. Any other may have to wait for all of it.
    const most =
      run.direction === 'forward'
        ? Math.min(expected, MAX_WINDOW_PIECES * policy.pieceBytes)
        : Math.min(this.#room, 2 * policy.roundTripBytes, policy.pieceBytes / 2);
    return Math.min(maxReadAhead, most, run.window(factor, policy));
  }

  /** A window that is longer than the room is still one response, which pauses while that is full. */
  #claimForward(window: Window, read: ObservedRead, lead: number): void {
    const room = this.#room;
    window.end = this.#origin.clamp(read.end + lead);
    const start = read.state === 'missing' ? read.start : Math.max(read.start, window.claimedEnd);
    const end = Math.min(window.end, Math.max(read.end, read.start + room));
    // Claiming in large steps keeps the work for each read small.
    const isDue = start < read.end || end === window.end || end - start >= room / 8;
    if (start >= end || !isDue) return;
    this.#claim(window, [{ start, end }], window);
    window.claimedEnd = end;
  }

  #claim(window: Window, ranges: readonly ByteRange[], scan: Scan | undefined): void {
    if (ranges.length === 0) return;
    // A claim holds its bytes in memory, so those that have all come are let go.
    window.claims = window.claims.filter(({ extents }) => extents.some((it) => it.isComing));
    for (const range of ranges) {
      const [start, end] = [Math.max(0, range.start), this.#origin.clamp(range.end)];
      if (start >= end) continue;
      window.claims.push(this.#fetcher.claim({ start, end }, { queue: window.queue, scan }));
    }
  }

  #dropAbandoned(): void {
    for (const run of this.#windows.keys()) {
      if (!hasLeft(run)) continue;
      if (run.unread > run.consumed) this.#trust = Math.max(MIN_TRUST, this.#trust / 4);
      if (run.direction === 'forward') this.#usualSpan = run.span;
      this.#drop(run);
    }
  }

  #drop(run: Run): void {
    const window = this.#windows.get(run);
    if (!window) return;
    this.#windows.delete(run);
    run.lead = 0;
    this.#fetcher.closeQueue(window.queue);
    for (const claim of window.claims) this.#fetcher.release(claim, 'done');
  }
}
