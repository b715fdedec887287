import {
  BaseSource,
  type ByteRange,
  Limiter,
  linkSignals,
  RangeRequestsNotSupportedError,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { checkOption } from './check-option.js';
import { Piece } from './piece.js';
import { pieceLength, split } from './split.js';

/** Lets connections go on while the consumer waits for a slower one, for this many pieces each. */
const PIECES_PER_CONNECTION = 2;

export interface ParallelOptions {
  /** Requests at once, for each read. Default 8. */
  concurrency?: number | undefined;
  /** The most bytes in one request. Default 4 MiB. A read holds up to two for each connection. */
  pieceBytes?: number | undefined;
}

class Parallel extends SourceWrapper {
  readonly #concurrency: number;
  readonly #pieceBytes: number;

  constructor(source: Source, { concurrency = 8, pieceBytes = 4 * 1024 * 1024 }: ParallelOptions) {
    super(source);
    checkOption('concurrency', concurrency, 1);
    checkOption('pieceBytes', pieceBytes, 1);
    this.#concurrency = concurrency;
    this.#pieceBytes = pieceBytes;
  }

  override readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number> {
    return this.#isWorthSplitting(buffer.length)
      ? BaseSource.prototype.readAt.call(this, buffer, offset, options)
      : super.readAt(buffer, offset, options);
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    if (!this.#isWorthSplitting(end - start)) return yield* super.chunks(start, end, signal);
    let position = start;
    try {
      for await (const chunk of this.#inPieces({ start, end }, signal)) {
        position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof RangeRequestsNotSupportedError) || position === start) throw error;
      // Opened with `size`, a source learns only now that it has to be read straight through.
      yield* super.chunks(position, end, signal);
    }
  }

  /** Without the size, pieces might start beyond the end. */
  #isWorthSplitting(length: number): boolean {
    if (this.#concurrency === 1 || this.size === undefined || this.seekable === false) return false;
    return length > pieceLength(length, this.#concurrency, this.#pieceBytes);
  }

  async *#inPieces(range: ByteRange, callerSignal: AbortSignal): AsyncIterable<Uint8Array> {
    const leaving = new AbortController();
    const { signal, unlink } = linkSignals(callerSignal, leaving.signal);
    const limiter = new Limiter(this.#concurrency);
    const plan = split(range, this.#concurrency, this.#pieceBytes);
    const pieces: Piece[] = [];
    let failure: { error: unknown } | undefined;

    const fill = async (piece: Piece, { start, end }: ByteRange): Promise<void> => {
      // Nothing behind a failed piece will be delivered.
      if (failure) throw failure.error;
      try {
        for await (const chunk of this.source.range(start, end, { signal })) piece.push(chunk);
      } catch (error) {
        failure ??= { error };
        throw error;
      }
    };
    const nextPiece = (): Piece | undefined => {
      while (pieces.length < this.#concurrency * PIECES_PER_CONNECTION) {
        const { done, value } = plan.next();
        if (done) break;
        const piece = new Piece();
        pieces.push(piece);
        limiter
          .run(() => fill(piece, value), signal)
          .then(
            () => piece.finish('done'),
            (error: unknown) => piece.finish({ error }),
          );
      }
      return pieces.shift();
    };

    try {
      for (let piece = nextPiece(); piece; piece = nextPiece()) yield* piece;
    } finally {
      leaving.abort();
      unlink();
    }
  }
}

/** Splits each long read over several requests, and delivers it in order. Closing it closes `source`. */
export function parallel(source: Source, options: ParallelOptions = {}): Source {
  return new Parallel(source, options);
}
