import { abortable } from '../signals.js';

/** How often a lowered limit is tested by doubling it. */
const PROBE_MS = 1000;

/**
 * Keeps to the number of responses that a server will have open at once, as with nginx's
 * `limit_conn`. There is no limit until `lower` is called, and it is lifted when nobody waits.
 */
export class Throttle {
  #open = 0;
  #limit = Infinity;
  readonly #waiting = new Set<() => void>();
  #probe: ReturnType<typeof setInterval> | undefined;

  /** How many have entered and not left. */
  get open(): number {
    return this.#open;
  }

  /** Takes a place, which `leave` must give back. It is a promise only if that must be waited for. */
  enter(signal: AbortSignal): Promise<void> | undefined {
    if (this.#open >= this.#limit) return this.#waitForPlace(signal);
    this.#open++;
    return undefined;
  }

  leave(): void {
    this.#open--;
    this.#admit();
    if (this.#open === 0) this.#lift();
  }

  /** For a request that was refused, before it leaves: the others are as many as the server takes. */
  lower(): void {
    this.#limit = Math.max(1, this.#open - 1);
    // The refusal may have been chance, and the others may be paused streams that never end.
    this.#probe ??= setInterval(() => {
      if (this.#waiting.size === 0) this.#lift();
      this.#limit *= 2;
      this.#admit();
    }, PROBE_MS);
  }

  async #waitForPlace(signal: AbortSignal): Promise<void> {
    let admit = (): void => {};
    const place = new Promise<void>((resolve) => {
      admit = resolve;
    });
    this.#waiting.add(admit);
    try {
      await abortable(place, signal);
    } catch (reason) {
      const wasAdmitted = !this.#waiting.delete(admit);
      if (wasAdmitted) this.leave();
      throw reason;
    }
  }

  #admit(): void {
    for (const admit of this.#waiting) {
      if (this.#open >= this.#limit) return;
      this.#waiting.delete(admit);
      this.#open++;
      admit();
    }
  }

  #lift(): void {
    this.#limit = Infinity;
    clearInterval(this.#probe);
    this.#probe = undefined;
  }
}
