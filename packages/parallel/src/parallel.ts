import { withPolicy } from '@core/cache/preset';
import {
  BaseSource,
  type ByteRange,
  type Bytes,
  type RangesResponse,
  type Offset,
  type OpenSource,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { asBytes, checkWholeNumber } from '@core/readseeker/internal';

const MIB = 1024 * 1024;

export interface ParallelOptions {
  /** Requests at once, for each read. Default 8. */
  concurrency?: number | undefined;
  /** The most bytes in one request. Default 4 MiB. A read holds up to two for each connection. */
  pieceBytes?: number | undefined;
}

class Parallel extends SourceWrapper {
  readonly #concurrency: number;
  readonly #minPiece: number;
  readonly #maxPiece: number;

  constructor(source: Source, { concurrency = 8, pieceBytes = 4 * MIB }: ParallelOptions) {
    super(source, { keepsBytes: true });
    checkWholeNumber('concurrency', concurrency, 1);
    checkWholeNumber('pieceBytes', pieceBytes, 1);
    this.#concurrency = concurrency;
    // Less than 1 MiB arrives on one connection before a second has been set up.
    this.#minPiece = Math.min(MIB, pieceBytes);
    this.#maxPiece = pieceBytes;
  }

  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return this.#isWorthSplitting(asBytes(buffer, 'buffer').length)
      ? BaseSource.prototype.readAt.call(this, buffer, offset, options)
      : super.readAt(buffer, offset, options);
  }

  override requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(
      options,
      async (signal) => this.source.requestRanges?.(ranges, consume, { signal }) ?? false,
    );
  }

  protected override chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    if (!this.#isWorthSplitting(end - start)) return super.chunks(start, end, signal);
    const connections = Math.min(this.#concurrency, Math.floor((end - start) / this.#minPiece));
    const pieceBytes = Math.min(this.#maxPiece, Math.ceil((end - start) / connections));
    const policy = { pieceBytes, connections: this.#concurrency, maxRequests: this.#concurrency };
    return withPolicy(this.source, policy).range(start, end, { signal });
  }

  /** Without the size, pieces might start beyond the end. */
  #isWorthSplitting(length: number): boolean {
    const canSplit = this.size !== undefined && this.seekable !== false;
    return canSplit && this.#concurrency > 1 && length > this.#minPiece;
  }
}

/** Splits each long read over several requests, and delivers it in order. Closing it closes `source`. */
export function parallel(source: Source, options: ParallelOptions = {}): OpenSource {
  return new Parallel(source, options);
}
