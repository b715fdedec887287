import { nextTurn } from '@core/readseeker/internal';

const SLICE_MS = 20;

/** Lets timers and sockets run during long work on bytes that are all at hand. */
export class Pacer {
  #sliceEnd = performance.now() + SLICE_MS;

  get isDue(): boolean {
    return performance.now() > this.#sliceEnd;
  }

  async pause(signal: AbortSignal | undefined): Promise<void> {
    await nextTurn();
    signal?.throwIfAborted();
    this.#sliceEnd = performance.now() + SLICE_MS;
  }
}
