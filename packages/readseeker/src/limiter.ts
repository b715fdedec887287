import { abortable } from './signals.js';

/** Lets at most `limit` tasks run at once, and the rest in the order they came. */
export class Limiter {
  #limit: number;
  #active = 0;
  /** By ticket, because shifting a long array takes time in proportion to its length. */
  readonly #waiting = new Map<number, () => void>();
  #nextTicket = 0;
  #nextToAdmit = 0;

  constructor(slots: number) {
    this.#limit = slots;
  }

  get limit(): number {
    return this.#limit;
  }

  /** Lowering it stops no task that is running. */
  set limit(limit: number) {
    this.#limit = limit;
    this.#admit();
  }

  get active(): number {
    return this.#active;
  }

  get waiting(): number {
    return this.#waiting.size;
  }

  /** A task that is aborted before its turn never starts. After, it must watch the signal itself. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const turn = this.enter(signal);
    if (turn) await turn;
    try {
      return await task();
    } finally {
      this.leave();
    }
  }

  /** Takes a place until `leave`. It gives a promise only if the place must be waited for. */
  enter(signal?: AbortSignal): Promise<void> | undefined {
    if (this.#active >= this.#limit) return this.#waitForTurn(signal);
    this.#active++;
    return undefined;
  }

  leave(): void {
    this.#active--;
    this.#admit();
  }

  async #waitForTurn(signal: AbortSignal | undefined): Promise<void> {
    const ticket = this.#nextTicket++;
    try {
      await abortable(new Promise<void>((start) => this.#waiting.set(ticket, start)), signal);
    } catch (reason) {
      const wasAdmitted = !this.#waiting.delete(ticket);
      if (wasAdmitted) this.leave();
      throw reason;
    }
  }

  #admit(): void {
    while (this.#active < this.#limit && this.#waiting.size > 0) {
      const ticket = this.#nextToAdmit++;
      const start = this.#waiting.get(ticket);
      // A task that was aborted has left the queue.
      if (!start) continue;
      this.#waiting.delete(ticket);
      this.#active++;
      start();
    }
  }
}
