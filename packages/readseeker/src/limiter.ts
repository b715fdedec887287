import { abortable } from './signals.js';

/** Runs at most `slots` tasks at once, and the rest in the order they came. */
export class Limiter {
  #nextTicket = 0;
  /** Tickets below this may run. */
  #admitted: number;
  /** By ticket, because shifting a long array takes time in proportion to its length. */
  readonly #waiting = new Map<number, () => void>();

  constructor(slots: number) {
    this.#admitted = slots;
  }

  /** A task that is aborted before its turn never starts. After, it must watch the signal itself. */
  async run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const ticket = this.#nextTicket++;
    if (ticket >= this.#admitted) await this.#waitForTurn(ticket, signal);
    try {
      return await task();
    } finally {
      this.#admitNext();
    }
  }

  async #waitForTurn(ticket: number, signal: AbortSignal | undefined): Promise<void> {
    const turn = new Promise<void>((start) => this.#waiting.set(ticket, start));
    try {
      await abortable(turn, signal);
    } catch (reason) {
      // An aborted task still gets its turn, and passes it on.
      void turn.then(() => this.#admitNext());
      throw reason;
    }
  }

  #admitNext(): void {
    const ticket = this.#admitted++;
    this.#waiting.get(ticket)?.();
    this.#waiting.delete(ticket);
  }
}
