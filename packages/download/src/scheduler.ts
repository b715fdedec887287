import { ConnectionLimit } from '@core/readseeker/internal';
import { DownloadError } from './errors.js';
import type { Opening } from './opening.js';
import { isOutage } from './outage.js';
import type { PartialFile } from './partial-file.js';
import { plan, type Runner } from './plan.js';
import { Transfer } from './transfer.js';

const TICK_MS = 100;
/** Bytes a ms that a connection is taken to carry, until one has been measured. */
const ASSUMED_RATE = 8000;
/** Retries can make the first response take far longer than the next will. */
const MAX_LATENCY_MS = 1000;
/** The first response takes this many round trips: DNS, TCP, TLS and its own. */
const OPENING_ROUND_TRIPS = 4;
/** A request that is this many times slower than the fastest so far counts as stalled. */
const STALL_FACTOR = 32;
/** How long after a passing fault we go on with fewer requests. */
const RECOVERY_MS = 5000;
/** Azure, and a CDN on a miss, ignore `bytes=0-` but serve other ranges. A long download finds out. */
const RANGE_PROBE_MS = 3000;

export interface Job extends Opening {
  readonly partial: PartialFile;
  readonly concurrency: number;
  readonly onWrite: () => void;
}

/**
 * Fills the holes of a partial file from one version of a source.
 *
 * A transfer runs until it meets bytes that are already there. So the first, which asks for all the
 * rest of the file, yields only to requests that have worked, and finishes alone if none does.
 */
export class Scheduler {
  readonly #job: Job;
  /** `Infinity` if the server does not say. */
  readonly #size: number;
  readonly #transfers = new Set<Transfer>();
  readonly #running = new Set<Promise<void>>();
  /** Fewer requests at once, because one failed while the others worked. */
  #setback: { limit: number; until: number; bytes: number } | undefined;
  readonly #connections: ConnectionLimit;
  readonly #latencyMs: number;
  /** The rate of the request that ended last, and the highest that any has had. */
  #lastRate = 0;
  #topRate = 0;
  #hasAnotherWorked = false;
  #settle: (outcome: Promise<void> | undefined) => void = () => {};
  #isOver = false;

  constructor(job: Job) {
    this.#job = job;
    this.#size = job.source.size ?? Infinity;
    this.#connections = new ConnectionLimit(job.concurrency);
    this.#latencyMs = Math.min(job.latencyMs, MAX_LATENCY_MS);
  }

  /** Resolves when no hole is left. Whatever happens, nothing is written once it has settled. */
  async run(): Promise<void> {
    const outcome = new Promise<void>((resolve) => {
      this.#settle = resolve;
    });
    const timer = setInterval(() => this.#schedule(), TICK_MS);
    this.#launch(this.#job.first);
    this.#schedule();
    try {
      await outcome;
    } finally {
      clearInterval(timer);
      for (const transfer of this.#transfers) this.#drop(transfer);
      await Promise.all(this.#running);
    }
  }

  #end(failure?: { error: unknown }): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#settle(failure && Promise.reject(failure.error));
  }

  #launch(transfer: Transfer): void {
    this.#transfers.add(transfer);
    const running = this.#copy(transfer)
      .catch((error: unknown) => this.#onFailure(transfer, error))
      .then(() => {
        this.#running.delete(running);
        this.#drop(transfer);
        this.#schedule();
      });
    this.#running.add(running);
  }

  #drop(transfer: Transfer): void {
    if (this.#transfers.delete(transfer)) transfer.stop().catch(() => {});
  }

  async #copy(transfer: Transfer): Promise<void> {
    const { partial, first, onWrite } = this.#job;
    while (!transfer.isStopped && this.#isNeeded(transfer)) {
      const chunk = await transfer.peek();
      if (chunk.length === 0) {
        if (this.#size === Infinity) this.#end();
        break;
      }
      if (transfer !== first) this.#hasAnotherWorked = true;
      await partial.write(transfer.position, chunk);
      transfer.advance(chunk.length);
      onWrite();
      if (this.#recordProgress()) this.#schedule();
    }
    this.#lastRate = (transfer.position - transfer.start) / transfer.ageMs;
  }

  #isNeeded(transfer: Transfer): boolean {
    const { partial, first, concurrency } = this.#job;
    // If the link works only once, the first request is the only way to the holes further on.
    const mayBeTheOnlyOne = transfer === first && concurrency > 1 && !this.#hasAnotherWorked;
    return mayBeTheOnlyOne || !partial.pieces.has(transfer.position);
  }

  #onFailure(transfer: Transfer, error: unknown): void {
    if (transfer.isStopped) return;
    const others = this.#transfers.size - 1;
    if (others === 0 || error instanceof DownloadError) {
      this.#end({ error });
      return;
    }
    const until = isOutage(error) ? performance.now() + RECOVERY_MS : Infinity;
    this.#setback = { limit: others, until, bytes: this.#job.partial.pieces.bytes };
  }

  #schedule(): void {
    if (this.#isOver || this.#size === Infinity) return;
    const { source, partial } = this.#job;
    const holes = partial.pieces.holes(0, this.#size);
    if (holes.length === 0) {
      this.#end();
      return;
    }
    for (const transfer of this.#transfers) if (!this.#isNeeded(transfer)) this.#drop(transfer);

    this.#recordProgress();
    const latencyMs = this.#latencyMs;
    const runners = [...this.#transfers].map((transfer) => {
      const { position, end, start, ageMs } = transfer;
      // A request that has brought nothing counts as stalled only once it is well overdue.
      const isDue = position > start || ageMs > 3 * latencyMs + 2 * TICK_MS;
      return { position, end, rate: isDue ? transfer.measure() : undefined };
    });
    const rate = Math.max(this.#lastRate, ...runners.map(({ rate = 0 }) => rate)) || ASSUMED_RATE;
    this.#topRate = Math.max(this.#topRate, ...runners.map(({ rate = 0 }) => rate));
    const idle = Math.min(this.#wanted(runners, holes.length), this.#allowed()) - runners.length;
    for (const { start, end } of plan(holes, runners, idle, { latencyMs, rate })) {
      this.#launch(new Transfer(source, start, end));
    }
  }

  /** Tells whether that has changed the number of connections to use. */
  #recordProgress(): boolean {
    const before = this.#connections.value;
    const { partial, isToldToWait } = this.#job;
    const roundTripMs = this.#latencyMs / OPENING_ROUND_TRIPS;
    if (isToldToWait()) this.#connections.interrupt();
    else this.#connections.record(partial.pieces.bytes, performance.now(), roundTripMs);
    return this.#connections.value !== before;
  }

  /** How many requests the link rewards, and one in place of each that has stalled. */
  #wanted(runners: readonly Runner[], holeCount: number): number {
    const stalled = runners.filter(({ rate = Infinity }) => rate * STALL_FACTOR <= this.#topRate);
    // Until a second request has worked, the first would read through the pieces between the holes.
    const least = holeCount > 1 && !this.#hasAnotherWorked ? 2 : 1;
    return Math.max(least, this.#connections.value) + stalled.length;
  }

  /** How many requests the caller and the server permit. */
  #allowed(): number {
    const { source, first, partial, concurrency, isToldToWait } = this.#job;
    // A request that is waiting looks stalled, and must not be helped.
    if (isToldToWait()) return 1;
    const setback = this.#setback;
    // In an outage nothing arrives, and the limit must fall to the last request, whose failure ends it.
    if (setback && (performance.now() < setback.until || partial.pieces.bytes === setback.bytes)) {
      return setback.limit;
    }
    if (source.seekable !== false) return concurrency;
    return Math.min(first.ageMs < RANGE_PROBE_MS ? 1 : 2, concurrency);
  }
}
