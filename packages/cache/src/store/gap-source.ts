import {
  type ByteRange,
  type RangesResponse,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { abortable } from '@core/readseeker/internal';
import type { FileFinder } from './file-finder.js';

/** Asks its source only for the gaps in the store, so that read-ahead fetches no stored bytes. */
export class GapSource extends SourceWrapper {
  bytesFromStore = 0;

  readonly #finder: FileFinder;

  constructor(source: Source, finder: FileFinder) {
    super(source, { keepsBytes: true });
    this.#finder = finder;
  }

  /** A list is sent as it is, and so may fetch bytes that are stored. */
  override async requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(
      options,
      async (signal) => this.source.requestRanges?.(ranges, consume, { signal }) ?? false,
    );
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { file } = this.#finder;
    if (!file) return yield* super.chunks(start, end, signal);

    for (let position = start; position < end; ) {
      const found = await abortable(file.readOrFindGap(position, end), signal);
      if (typeof found === 'number') {
        yield* super.chunks(position, found, signal);
        position = found;
      } else {
        position += found.length;
        this.bytesFromStore += found.length;
        yield found;
      }
    }
  }
}
