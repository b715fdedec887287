/** Chunks that one task fetches as fast as they come, and that the consumer takes in its own time. */
export class Piece implements AsyncIterable<Uint8Array> {
  readonly #chunks: Uint8Array[] = [];
  #outcome: 'done' | { error: unknown } | undefined;
  #wake: (() => void) | undefined;

  push(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
    this.#wake?.();
  }

  /** A failure is thrown to the consumer after the chunks that came before it. */
  finish(outcome: 'done' | { error: unknown }): void {
    this.#outcome = outcome;
    this.#wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<Uint8Array> {
    for (;;) {
      // All at once, because shifting thousands of tiny chunks takes quadratic time.
      if (this.#chunks.length > 0) yield* this.#chunks.splice(0);
      else if (this.#outcome === 'done') return;
      else if (this.#outcome) throw this.#outcome.error;
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}
