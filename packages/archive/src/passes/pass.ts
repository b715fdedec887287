import type { ByteRange } from '@core/readseeker';
import type { Reader } from './reader.js';

/** A pass keeps this much of what it has gone past, for readers who come a little late. */
const HISTORY_BYTES = 512 * 1024;

/** The next bytes, or the count of bytes that nobody wanted and that were skipped. */
export type Piece = Uint8Array | number;

/** Bytes that can be produced only in order, from certain offsets. */
export interface Producer {
  /** The nearest offset, at or before `offset`, that a pass can start from. */
  startFor(offset: number): number;
  /** Everything from such an offset on. `wanted` spans what the pass's readers still need. */
  produce(start: number, signal: AbortSignal, wanted: () => ByteRange): AsyncIterable<Piece>;
}

/** One run forwards through the bytes, and the readers who wait along its way. */
export class Pass {
  /** The offset of the next piece. */
  position: number;
  isRunning = false;
  readonly readers = new Set<Reader>();
  /** The latest chunks, which end at `position`. */
  readonly history: Uint8Array[] = [];
  historyStart: number;

  readonly #request = new AbortController();
  readonly #pieces: AsyncIterator<Piece>;

  constructor(producer: Producer, start: number) {
    this.position = this.historyStart = start;
    const pieces = producer.produce(start, this.signal, () => this.#wanted());
    this.#pieces = pieces[Symbol.asyncIterator]();
  }

  /** Aborts when the pass is closed. */
  get signal(): AbortSignal {
    return this.#request.signal;
  }

  hasReader(test: (reader: Reader) => unknown): boolean {
    for (const reader of this.readers) if (test(reader)) return true;
    return false;
  }

  /** `undefined` at the end. The piece counts once it is given to `advance`. */
  async next(): Promise<Piece | undefined> {
    const { done, value } = await this.#pieces.next();
    // A producer that is aborted may end as if it were whole.
    this.signal.throwIfAborted();
    return done ? undefined : value;
  }

  advance(piece: Piece): void {
    if (typeof piece === 'number') {
      this.history.length = 0;
      this.historyStart = this.position += piece;
      return;
    }
    while (this.position - this.historyStart > HISTORY_BYTES) {
      this.historyStart += this.history.shift()?.length ?? 0;
    }
    this.history.push(piece);
    this.position += piece.length;
  }

  close(): void {
    this.#request.abort();
    this.#pieces.return?.().catch(() => {});
  }

  #wanted(): ByteRange {
    let [start, end] = [Infinity, 0];
    for (const reader of this.readers) {
      start = Math.min(start, reader.position);
      if (reader.isStarted) end = Math.max(end, reader.end);
    }
    return { start, end };
  }
}
