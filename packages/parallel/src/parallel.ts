import { type Sizes, withSizes } from '@core/cache/preset';
import {
  asBytes,
  BaseSource,
  type ByteRange,
  type Bytes,
  type RangesResponse,
  checkWholeNumber,
  type Offset,
  type OpenSource,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';

const MIB = 1024 * 1024;
/** Lets connections go on while the consumer waits for a slower one, for this many pieces each. */
const PIECES_PER_CONNECTION = 2;

export interface ParallelOptions {
  /** Requests at once, for each read. Default 8. */
  concurrency?: number | undefined;
  /** The most bytes in one request. Default 4 MiB. A read holds up to two for each connection. */
  pieceBytes?: number | undefined;
}

class Parallel extends SourceWrapper {
  readonly #sizes: Pick<Sizes, 'minPiece' | 'maxPiece' | 'connections' | 'requests' | 'lead'>;

  constructor(source: Source, { concurrency = 8, pieceBytes = 4 * MIB }: ParallelOptions) {
    super(source, { keepsBytes: true });
    checkWholeNumber('concurrency', concurrency, 1);
    checkWholeNumber('pieceBytes', pieceBytes, 1);
    this.#sizes = {
      // Less than 1 MiB arrives on one connection before a second has been set up.
      minPiece: Math.min(MIB, pieceBytes),
      maxPiece: pieceBytes,
      connections: concurrency,
      requests: concurrency,
      lead: PIECES_PER_CONNECTION * concurrency * pieceBytes,
    };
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
    return withSizes(this.source, this.#sizes).range(start, end, { signal });
  }

  /** Without the size, pieces might start beyond the end. */
  #isWorthSplitting(length: number): boolean {
    const { connections, minPiece } = this.#sizes;
    return (
      connections > 1 && this.size !== undefined && this.seekable !== false && length > minPiece
    );
  }
}

/** Splits each long read over several requests, and delivers it in order. Closing it closes `source`. */
export function parallel(source: Source, options: ParallelOptions = {}): OpenSource {
  return new Parallel(source, options);
}
