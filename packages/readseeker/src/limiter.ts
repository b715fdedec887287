import { onAbort } from './signals.js';

/** Runs at most `slots` tasks at once, and the rest in the order they came. */
export class Limiter {
  #free: number;
  readonly #waiting = new Set<() => void>();
  /** A Set's iterator sees later additions, which makes this a queue that aborts can leave. */
  readonly #queue = this.#waiting.values();

  constructor(slots: number) {
    this.#free = slots;
  }

  /** Aborting takes a waiting task out of the queue. A running task must watch the signal itself. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.#free > 0) this.#free--;
    else await this.#turn(signal);
    try {
      return await task();
    } finally {
      if (this.#waiting.size > 0) this.#queue.next().value?.();
      else this.#free++;
    }
  }

  #turn(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        this.#waiting.delete(start);
        stop();
        resolve();
      };
      this.#waiting.add(start);
      const stop = onAbort(signal, (reason) => {
        this.#waiting.delete(start);
        reject(reason);
      });
    });
  }
}
