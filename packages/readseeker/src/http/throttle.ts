import { Limiter } from '../limiter.js';
import type { ResponseBody } from '../transport/body.js';
import type { Verdict } from './judge/verdict.js';
import { pauseAfter } from './retry.js';

/** How often a lowered limit is tested by doubling it. */
const PROBE_MS = 1000;

/**
 * Keeps to the number of responses that a server will have under way at once, as with nginx's
 * `limit_conn`. There is no limit until a request is refused, and it is lifted when nobody waits.
 */
export class Throttle {
  readonly #places = new Limiter(Infinity);
  #progress = 0;
  #probe: ReturnType<typeof setInterval> | undefined;

  /** To be called whenever the server sends anything of the file. */
  noteProgress(): void {
    this.#progress++;
  }

  /** A request that is refused while others are served waits for its turn, and is sent again. */
  async run<Judged extends { verdict: Verdict; body: ResponseBody }>(
    send: () => Promise<Judged>,
    signal: AbortSignal,
  ): Promise<Judged> {
    await this.#enter(signal);
    while (true) {
      const progress = this.#progress;
      const judged = await send().catch((error: unknown) => {
        this.#leave();
        throw error;
      });
      const { verdict } = judged;
      const wasAlone = this.#places.active === 1 && this.#progress === progress;
      if (verdict.kind === 'wait' && verdict.isBusy && !wasAlone) {
        this.#lower();
        this.#leave();
        if (verdict.error.retryAfter) await pauseAfter(verdict.error, 0, signal);
        await this.#enter(signal);
        // If the others got nothing either, the server is down, and it is a case for retries.
        if (this.#progress > progress) continue;
      }
      judged.body.whenDone(() => this.#leave());
      return judged;
    }
  }

  #enter(signal: AbortSignal): Promise<void> | undefined {
    // A request that is aborted just as its turn comes may have been the last.
    return this.#places.enter(signal)?.finally(() => this.#liftIfIdle());
  }

  #leave(): void {
    this.#places.leave();
    this.#liftIfIdle();
  }

  #liftIfIdle(): void {
    if (this.#places.active === 0) this.#lift();
  }

  /** The requests beside the refused one are as many as the server takes. */
  #lower(): void {
    this.#places.limit = Math.max(1, this.#places.active - 1);
    // The refusal may have been chance, and the others may be paused streams that never end.
    this.#probe ??= setInterval(() => {
      if (this.#places.waiting === 0) this.#lift();
      else this.#places.limit *= 2;
    }, PROBE_MS);
  }

  #lift(): void {
    this.#places.limit = Infinity;
    clearInterval(this.#probe);
    this.#probe = undefined;
  }
}
