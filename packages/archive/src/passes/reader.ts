import type { ByteRange } from '@core/readseeker';

/** One caller's range, and the bytes of it that have arrived and wait to be taken. */
export class Reader {
  /** The next byte to arrive. */
  position: number;
  readonly end: number;
  /** A stream's own signal, which tells an abort from a cancel. */
  readonly caller: AbortSignal | undefined;
  /** Whether the caller has asked for any bytes yet. */
  isStarted = false;
  /** Set while the caller waits for bytes. */
  waiter: { wake(): void; fail(error: unknown): void } | undefined;
  queuedBytes = 0;

  #queue: Uint8Array[] = [];

  constructor({ start, end }: ByteRange, caller?: AbortSignal) {
    this.caller = caller;
    this.position = start;
    this.end = end;
  }

  /** Copies what it needs next out of `bytes`, which are at `offset`, and tells how much that was. */
  offer(bytes: Uint8Array, offset: number): number {
    if (this.position < offset || this.position >= offset + bytes.length) return 0;
    const copy = new Uint8Array(bytes.subarray(this.position - offset, this.end - offset));
    this.#queue.push(copy);
    this.position += copy.length;
    this.queuedBytes += copy.length;
    return copy.length;
  }

  take(): Uint8Array | undefined {
    const bytes = this.#queue.shift();
    this.queuedBytes -= bytes?.length ?? 0;
    return bytes;
  }

  /** Drops the queue, whose bytes must then arrive again. */
  rewind(): void {
    this.position -= this.queuedBytes;
    this.queuedBytes = 0;
    this.#queue = [];
  }

  wake(): void {
    this.waiter?.wake();
    this.waiter = undefined;
  }
}
