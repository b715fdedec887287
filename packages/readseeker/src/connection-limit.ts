/** A sample spans several round trips, since TCP delivers in bursts. */
const SAMPLE_ROUND_TRIPS = 4;
const MIN_SAMPLE_MS = 100;
/** A new connection needs this many samples for its handshake and its slow start. */
const MIN_SAMPLES = 3;
/** A rate that grows by more than this from one sample to the next is still in slow start. */
const STILL_GROWING = 1.15;
/** More connections have paid if they multiplied the total rate by this. */
const WORTHWHILE_GAIN = 1.3;

/**
 * Finds how many connections a long transfer should use. It starts with one, and doubles them
 * whenever the total rate has levelled off. Once a step has not raised that rate, it takes the step
 * back and stays there. It does no I/O and reads no clock.
 */
export class ConnectionLimit {
  readonly #max: number;
  #value = 1;
  #isSettled: boolean;
  /** The limit before the latest step, and the total rate that it gave. */
  #before = { value: 1, rate: 0 };
  #sampleStart: { bytes: number; time: number } | undefined;
  /** The rates sampled since the latest step. */
  #rates: number[] = [];

  constructor(max: number) {
    this.#max = max;
    this.#isSettled = max <= 1;
  }

  /** How many connections to use now. After it falls, let the surplus ones finish their work. */
  get value(): number {
    return this.#value;
  }

  /** Call as bytes arrive, with the bytes of all connections so far, and times in milliseconds. */
  record(totalBytes: number, now: number, roundTripMs: number): void {
    if (this.#isSettled) return;
    const start = (this.#sampleStart ??= { bytes: totalBytes, time: now });
    if (now - start.time < Math.max(MIN_SAMPLE_MS, SAMPLE_ROUND_TRIPS * roundTripMs)) return;
    this.#rates.push((totalBytes - start.bytes) / (now - start.time));
    this.#sampleStart = { bytes: totalBytes, time: now };

    const [previous = 0, latest = 0] = this.#rates.slice(-2);
    if (this.#rates.length < MIN_SAMPLES || latest > STILL_GROWING * previous) return;
    this.#step((previous + latest) / 2);
  }

  /** Discards the sample in progress. Call when something other than the link held the transfer up. */
  interrupt(): void {
    this.#sampleStart = undefined;
  }

  #step(rate: number): void {
    this.#rates = [];
    if (rate < WORTHWHILE_GAIN * this.#before.rate) {
      this.#value = this.#before.value;
      this.#isSettled = true;
    } else {
      this.#isSettled = this.#value === this.#max;
      this.#before = { value: this.#value, rate };
      this.#value = Math.min(this.#max, 2 * this.#value);
    }
  }
}
