// When a request counts as late, and whether the budget allows asking again.

/** How many of the latest requests the others are compared with. */
const FELLOWS = 32;
const MIN_FELLOWS = 3;
/** A quiet spell cannot save up for more extra requests than this. */
const MAX_SAVED_HEDGES = 10;
/** A request that cannot be judged or afforded yet is looked at again after this long. */
const RECHECK_MS = 50;
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface HedgeLimits {
  slowdown: number;
  minDelay: number;
  budget: number;
}

class RecentMedian {
  /** `Infinity` until there are enough samples, so that nothing seems slow beside it. */
  value = Infinity;
  readonly #samples: number[] = [];

  add(sample: number): void {
    const samples = this.#samples;
    if (samples.push(sample) > FELLOWS) samples.shift();
    if (samples.length < MIN_FELLOWS) return;
    this.value = [...samples].sort((a, b) => a - b)[Math.floor(samples.length / 2)] ?? Infinity;
  }
}

/**
 * A request's lag is the time spent waiting for it, less the time that its bytes excuse. One rule
 * then finds a request that does not answer, one that stalls, and one that trickles.
 */
export class HedgePolicy {
  readonly #limits: HedgeLimits;
  readonly #answerMs = new RecentMedian();
  readonly #msPerByte = new RecentMedian();
  #hedgesLeft: number;

  constructor(limits: HedgeLimits) {
    this.#limits = limits;
    this.#hedgesLeft = limits.budget > 0 ? 1 : 0;
  }

  /** The lag at which a request is late. */
  get patience(): number {
    return Math.max(this.#limits.minDelay, this.#limits.slowdown * this.#answerMs.value);
  }

  /** The lag that receiving so many bytes makes up for. */
  excuseFor(bytes: number): number {
    return this.#limits.slowdown * this.#msPerByte.value * bytes;
  }

  /** Each read of the caller's earns its share of an extra request. */
  countRead(): void {
    this.#hedgesLeft = Math.min(MAX_SAVED_HEDGES, this.#hedgesLeft + this.#limits.budget);
  }

  recordAnswer(ms: number): void {
    this.#answerMs.add(ms);
  }

  recordTransfer(bytes: number, ms: number): void {
    this.#msPerByte.add(ms / bytes);
  }

  /** Calls `askAgain` once the growing `lag` is late and the budget allows, unless it is stopped. */
  whenLate(lag: number, askAgain: () => void): () => void {
    const onTimeAt = performance.now() - lag;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const check = (): void => {
      const left = onTimeAt + this.patience - performance.now();
      if (left <= 0 && this.#hedgesLeft >= 1) {
        this.#hedgesLeft--;
        askAgain();
      } else {
        timer = setTimeout(check, left > 0 && left <= MAX_TIMER_MS ? left : RECHECK_MS);
      }
    };
    check();
    return () => clearTimeout(timer);
  }
}
