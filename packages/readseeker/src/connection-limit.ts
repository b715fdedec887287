/** A sample spans several round trips, since TCP delivers in bursts. */
const SAMPLE_ROUND_TRIPS = 4;
const MIN_SAMPLE_MS = 100;
const LEVEL_SAMPLES = 3;
const UNEVEN_SAMPLES = 8;
/** New connections get longer to prove themselves, since they begin with a handshake and slow start. */
const SAMPLES_TO_GO_BACK = 5;
const STEP = 4;
const FIRST_PAUSE_MS = 10_000;
/** Rates that differ by no more than this factor count as level. */
const TOLERANCE = 1.15;
/** More connections have paid if they multiplied the total rate by this. */
const WORTHWHILE_GAIN = 1.3;

/**
 * Finds how many connections a long transfer should use. It starts with one, and multiplies them
 * whenever the total rate has levelled off. A step that has not raised that rate is taken back, and
 * tried again after a pause that doubles each time. It does no I/O and reads no clock.
 */
export class ConnectionLimit {
  readonly #max: number;
  #value = 1;
  #pausedUntil = -Infinity;
  #pauseMs = FIRST_PAUSE_MS;
  /** The limit before the latest step, and the total rate that it gave. */
  #before = { value: 1, rate: 0 };
  #sampleStart: { bytes: number; time: number } | undefined;
  /** The rates sampled since the latest step. */
  #rates: number[] = [];

  constructor(max: number) {
    this.#max = max;
  }

  /** How many connections to use now. After it falls, let the surplus ones finish their work. */
  get value(): number {
    return this.#value;
  }

  /** Call as bytes arrive, with the bytes of all connections so far, and times in milliseconds. */
  record(totalBytes: number, now: number, roundTripMs: number): void {
    if (now < this.#pausedUntil) return;
    const start = (this.#sampleStart ??= { bytes: totalBytes, time: now });
    if (now - start.time < Math.max(MIN_SAMPLE_MS, SAMPLE_ROUND_TRIPS * roundTripMs)) return;
    this.#rates.push((totalBytes - start.bytes) / (now - start.time));
    this.#sampleStart = { bytes: totalBytes, time: now };

    const rate = settledRate(this.#rates);
    if (rate === undefined) return;
    if (rate >= WORTHWHILE_GAIN * this.#before.rate) this.#goOn(rate);
    else if (this.#rates.length >= SAMPLES_TO_GO_BACK) this.#goBack(now);
  }

  /** Discards the sample in progress. Call when something other than the link held the transfer up. */
  interrupt(): void {
    this.#sampleStart = undefined;
  }

  #goOn(rate: number): void {
    if (this.#value >= this.#max) this.#pausedUntil = Infinity;
    this.#before = { value: this.#value, rate };
    this.#value = Math.max(1, Math.min(this.#max, STEP * this.#value));
    this.#rates = [];
  }

  #goBack(now: number): void {
    this.#value = this.#before.value;
    // The link may have changed by the next try, so its rate is measured afresh.
    this.#before = { value: this.#value, rate: 0 };
    this.#pausedUntil = now + this.#pauseMs;
    this.#pauseMs *= 2;
    this.#rates = [];
    this.interrupt();
  }
}

/**
 * The rate, once the latest samples are level. To judge in a dip, as after a lost packet, would make
 * the next step look like a gain. A rate that stays uneven is averaged over a longer time instead.
 */
function settledRate(rates: readonly number[]): number | undefined {
  const recent = rates.slice(-LEVEL_SAMPLES);
  if (recent.length < LEVEL_SAMPLES) return undefined;
  if (Math.max(...recent) <= TOLERANCE * Math.min(...recent)) return meanOf(recent);
  return rates.length < UNEVEN_SAMPLES ? undefined : meanOf(rates.slice(LEVEL_SAMPLES));
}

function meanOf(rates: readonly number[]): number {
  return rates.reduce((sum, rate) => sum + rate, 0) / rates.length;
}
