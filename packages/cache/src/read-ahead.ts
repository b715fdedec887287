import type { Claim, Fetcher } from './fetcher.js';
import type { Origin } from './origin.js';
import { type ObservedRead, type Run, Runs } from './plan/runs.js';
import type { Sizes } from './plan/sizes.js';

/** Claims what the runs predict, and releases it when they have left. */
export class ReadAhead {
  readonly #origin: Origin;
  readonly #fetcher: Fetcher;
  readonly #claims = new Map<Run, Claim[]>();
  #runs = new Runs();

  constructor(origin: Origin, fetcher: Fetcher) {
    this.#origin = origin;
    this.#fetcher = fetcher;
  }

  /** Acts on a read, and tells whether that claimed anything. */
  after(read: ObservedRead, sizes: Sizes): boolean {
    if (sizes.readAhead === 0) return false;
    const { run, ahead, dropped } = this.#runs.next(read, sizes);
    for (const other of dropped) this.#release(other);
    if (ahead.length === 0) return false;

    // A claim holds its bytes in memory, so those that have all come are let go.
    const claims = (this.#claims.get(run) ?? []).filter(isUnderWay);
    for (const range of ahead) {
      const [start, end] = [Math.max(0, range.start), this.#origin.clamp(range.end)];
      if (start < end) claims.push(this.#fetcher.claim({ start, end }, { purpose: 'ahead' }));
    }
    this.#claims.set(run, claims);
    return true;
  }

  /** Starts afresh, as if nothing had been read. */
  reset(): void {
    for (const run of this.#claims.keys()) this.#release(run);
    this.#runs = new Runs();
  }

  #release(run: Run): void {
    for (const claim of this.#claims.get(run) ?? []) this.#fetcher.release(claim, 'unneeded');
    this.#claims.delete(run);
  }
}

function isUnderWay({ extents }: Claim): boolean {
  return extents.length === 0 || extents.some(({ isFull, stop }) => !isFull && !stop);
}
