import type { HttpStatusError } from '../errors.js';
import { abortable } from '../signals.js';
import type { ResponseBody } from '../transport/body.js';
import { pauseAfter } from './retry.js';
import type { Verdict } from './verdict.js';

/** How often a lowered limit is tested by doubling it. */
const PROBE_MS = 1000;

/**
 * Keeps to the number of responses that a server will have under way at once, as with nginx's
 * `limit_conn`. There is no limit until a request is refused, and it is lifted when nobody waits.
 */
export class Throttle {
  #active = 0;
  #limit = Infinity;
  #progress = 0;
  readonly #waiting = new Set<() => void>();
  #probe: ReturnType<typeof setInterval> | undefined;

  /** To be called whenever the server sends anything of the file. */
  noteProgress(): void {
    this.#progress++;
  }

  /** A request that is refused while others are served waits for its turn, and is sent again. */
  async run<Reply extends { verdict: Verdict; body: ResponseBody }>(
    send: () => Promise<Reply>,
    signal: AbortSignal,
  ): Promise<Reply> {
    await this.#enter(signal);
    while (true) {
      const progress = this.#progress;
      const reply = await send().catch((error: unknown) => {
        this.#leave();
        throw error;
      });
      const { verdict } = reply;
      const wasAlone = this.#active === 1 && this.#progress === progress;
      if (verdict.kind === 'wait' && verdict.isBusy && !wasAlone) {
        this.#lower();
        await this.#queueAgain(verdict.error, signal);
        // If the others got nothing either, the server is down, and it is a case for retries.
        if (this.#progress > progress) continue;
      }
      reply.body.whenDone(() => this.#leave());
      return reply;
    }
  }

  /** Takes a place. It is a promise only if that must be waited for. */
  #enter(signal: AbortSignal): Promise<void> | undefined {
    if (this.#active >= this.#limit) return this.#waitForPlace(signal);
    this.#active++;
    return undefined;
  }

  #leave(): void {
    this.#active--;
    this.#admit();
    if (this.#active === 0) this.#lift();
  }

  async #queueAgain(refusal: HttpStatusError, signal: AbortSignal): Promise<void> {
    this.#leave();
    if (refusal.retryAfter) await pauseAfter(refusal, 0, signal);
    await this.#enter(signal);
  }

  /** The requests beside the refused one are as many as the server takes. */
  #lower(): void {
    this.#limit = Math.max(1, this.#active - 1);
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
      if (wasAdmitted) this.#leave();
      throw reason;
    }
  }

  #admit(): void {
    for (const admit of this.#waiting) {
      if (this.#active >= this.#limit) return;
      this.#waiting.delete(admit);
      this.#active++;
      admit();
    }
  }

  #lift(): void {
    this.#limit = Infinity;
    clearInterval(this.#probe);
    this.#probe = undefined;
  }
}
