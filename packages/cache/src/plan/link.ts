// Estimates the link to a source from how long its requests take.

export interface Link {
  /** How long a request on an open connection waits for its first byte. */
  readonly roundTripMs: number;
  /** The rate of one connection. */
  readonly bytesPerSecond: number;
  /** The rate of all connections together. Default: that of one, so that one is used. */
  readonly totalBytesPerSecond?: number | undefined;
}

/** Requests cost work and often money, so even a near server counts as this far away. */
export const MIN_ROUND_TRIP_MS = 16;
/** Slow start hides the rate of a new connection, so this is assumed until a response disproves it. */
const ASSUMED_BYTES_PER_SECOND = 4e6;
/** TCP's first flight, which doubles with each round trip. */
const INITIAL_WINDOW = 14_000;
/** A request on a new connection waits for TCP, for TLS and then for its response. */
const ROUND_TRIPS_WHEN_NEW = 3;
const WAITS_KEPT = 64;

/**
 * Takes the shortest recent wait and the best rate, as BBR does. A busy consumer, a retry or a queue
 * can only make a request look slower, and so has no effect on either.
 */
export class LinkMeter {
  readonly #waits: number[] = [];
  #roundTripMs = MIN_ROUND_TRIP_MS;
  #bestRate = 0;
  #assumedRate = ASSUMED_BYTES_PER_SECOND;

  constructor(opening?: { firstByteMs: number; bodyMs: number; bytes: number }) {
    if (!opening) return;
    this.#roundTripMs = Math.max(MIN_ROUND_TRIP_MS, opening.firstByteMs / ROUND_TRIPS_WHEN_NEW);
    this.recordProgress(opening.bytes, this.#roundTripMs + opening.bodyMs);
  }

  get link(): Link {
    const bytesPerSecond = Math.max(this.#bestRate, this.#assumedRate);
    return { roundTripMs: this.#roundTripMs, bytesPerSecond };
  }

  /** A response has begun, `ms` after its request. */
  recordWait(ms: number): void {
    if (this.#waits.push(ms) > WAITS_KEPT) this.#waits.shift();
    this.#roundTripMs = Math.max(MIN_ROUND_TRIP_MS, Math.min(...this.#waits));
  }

  /** A response has brought `bytes`, `ms` after its request. */
  recordProgress(bytes: number, ms: number): void {
    if (bytes < INITIAL_WINDOW) return;
    const roundTripMs = this.#roundTripMs;
    // A burst shows only that so much fits in one round trip.
    const bodyMs = Math.max(roundTripMs, ms - roundTripMs);
    this.#bestRate = Math.max(this.#bestRate, (1000 * bytes) / bodyMs);
    const slowStartRounds = ROUND_TRIPS_WHEN_NEW + Math.log2(bytes / INITIAL_WINDOW);
    if (bodyMs > slowStartRounds * roundTripMs) this.#assumedRate = 0;
  }
}
