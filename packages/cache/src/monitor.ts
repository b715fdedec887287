import { ConnectionLimit } from '@core/readseeker/internal';
import type { Origin } from './origin.js';
import type { Link } from './plan/link.js';
import { type Conditions, MAX_CONNECTIONS, type Policy } from './plan/policy.js';

/** A transfer with fewer round trips to go ends before another connection could pay. */
const ROUND_TRIPS_WORTH_SHARING = 32;
/** A consumer that works this long without waiting is slower than the link. */
const BUSY_MS = 100;

export interface PolicySettings {
  /** If it is given, nothing is measured. */
  readonly link?: Link | undefined;
  policyFor(conditions: Conditions): Policy;
}

/** Keeps the policy in step with the link, and the time that consumers work apart from their waits. */
export class Monitor {
  readonly #origin: Origin;
  readonly #settings: PolicySettings;
  readonly #limit = new ConnectionLimit(MAX_CONNECTIONS);
  #waiting = 0;
  /** When reads last began or ceased to wait. */
  #since: number;
  #workMs = 0;
  #workMsWhenRecorded = 0;
  #responsesSeen = 0;

  constructor(origin: Origin, settings: PolicySettings) {
    this.#origin = origin;
    this.#settings = settings;
    this.#since = origin.clock();
  }

  get link(): Link {
    return this.#settings.link ?? this.#origin.meter.link;
  }

  /** A clock that stops while any read waits. With a fixed link it never moves. */
  get workMs(): number {
    if (this.#settings.link) return 0;
    return this.#workMs + (this.#waiting === 0 ? this.#origin.clock() - this.#since : 0);
  }

  policy(): Policy {
    const { link } = this;
    const { takesLists, isForwardOnly, size } = this.#origin;
    const stated = Math.round((link.totalBytesPerSecond ?? 0) / link.bytesPerSecond);
    // Without the size, a request further on might start beyond the end.
    const most = size === undefined ? 1 : MAX_CONNECTIONS;
    const connections = Math.min(most, Math.max(stated, this.#limit.value));
    const policy = this.#settings.policyFor({ link, connections, isForwardOnly });
    return takesLists ? policy : { ...policy, maxRanges: 1 };
  }

  /** Waits for bytes of a transfer that has `backlog` more to bring, in long responses or short ones. */
  async wait(arrival: Promise<void>, backlog: number, isLong: boolean): Promise<void> {
    this.#workMs = this.workMs;
    this.#waiting++;
    try {
      await arrival;
    } finally {
      this.#waiting--;
      this.#since = this.#origin.clock();
    }
    const { roundTripMs, bytesPerSecond } = this.link;
    const roundTripsToGo = (1000 * backlog) / bytesPerSecond / roundTripMs;
    if (this.#settings.link) return;
    const isBusy = this.#workMs - this.#workMsWhenRecorded > BUSY_MS;
    this.#workMsWhenRecorded = this.#workMs;
    if (isBusy || roundTripsToGo < ROUND_TRIPS_WORTH_SHARING) return this.#limit.interrupt();

    // A lone connection idles between two responses. For a level rate, a sample must lie within one
    // long response, or else span short ones whole.
    if (this.#limit.value === 1) {
      const hasBegun = this.#origin.responses > this.#responsesSeen;
      this.#responsesSeen = this.#origin.responses;
      if (isLong && hasBegun) this.#limit.interrupt();
      if (!isLong && !hasBegun) return;
    }
    this.#limit.record(this.#origin.bytesFetched, this.#since, roundTripMs);
  }
}
