import {
  type ByteRange,
  type RangesResponse,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { abortable } from '@core/readseeker/internal';
import type { FileFinder } from './file-finder.js';
import { SEARCH_BYTES } from './stored-file.js';

/** Each search of a long gap goes this many times as far as the one before. */
const SEARCH_GROWTH = 4;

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

    const leaving = new AbortController();
    let searchBytes = SEARCH_BYTES;
    const search = (from: number): Promise<Uint8Array | number> =>
      file.readOrFindGap(from, end, leaving.signal, searchBytes);
    let searching: Promise<Uint8Array | number> | undefined;
    try {
      for (let position = start; position < end; ) {
        const early = searching && (await abortable(searching, signal));
        // Bytes that were found early are looked up again, since they may have been evicted.
        const found = typeof early === 'number' ? early : await abortable(search(position), signal);
        searching = undefined;
        if (typeof found !== 'number') {
          position += found.length;
          this.bytesFromStore += found.length;
          yield found;
          continue;
        }
        // Each request costs a round trip. So while one is read, a long gap is searched further.
        if (found - position === searchBytes && found < end) {
          searchBytes *= SEARCH_GROWTH;
          searching = search(found);
          searching.catch(() => {});
        }
        yield* this.source.range(position, found, { signal });
        position = found;
      }
    } finally {
      leaving.abort();
    }
  }
}
