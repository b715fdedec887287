import { abortable } from './signals.js';

/** Runs at most `slots` tasks at once, and the rest in the order they came. */
export class Limiter {
  /** Below 0, it counts the waiting tasks. */
  #free: number;
  readonly #waiting: (() => void)[] = [];

  constructor(slots: number) {
    this.#free = slots;
  }

  /** A task that is aborted before its turn never starts. After, it must watch the signal itself. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const turn = this.#free-- < 1 && new Promise<void>((start) => this.#waiting.push(start));
    try {
      if (turn) await abortable(turn, signal);
      return await task();
    } finally {
      // An aborted task still gets its turn, and passes it on.
      void Promise.resolve(turn).then(() => {
        this.#free++;
        this.#waiting.shift()?.();
      });
    }
  }
}
