import { withPolicy } from '@core/cache/preset';
import type { OffsetRange } from '@core/ranges';
import { type ReadOptions, readBytes, type Source } from '@core/readseeker';
import { abortable, checkWholeNumber, clampRange } from '@core/readseeker/internal';

/** A read in progress takes a few kB of memory, whatever its length. */
const READS_AT_ONCE = 4000;

export interface ReadRangesOptions extends ReadOptions {
  /** Requests at once. Default 32, which is also what `open` allows by default. */
  concurrency?: number | undefined;
  /** Ranges at most this many bytes apart are fetched as one. Default 16 KiB. */
  gap?: number | undefined;
  /** `false` never asks for several ranges in one request. It saves finding out that a server refuses. */
  multipart?: boolean | undefined;
}

/** The bytes of each range, clamped to the size, in the order given. It borrows `source`. */
export async function readRanges(
  source: Source,
  ranges: readonly OffsetRange[],
  { concurrency = 32, gap = 16 * 1024, multipart = true, signal }: ReadRangesOptions = {},
): Promise<Uint8Array[]> {
  checkWholeNumber('concurrency', concurrency, 1);
  checkWholeNumber('gap', gap);
  signal?.throwIfAborted();
  const wanted = ranges.map(({ start, end }) => clampRange(start, end, source.size));
  const inOrder = [...wanted.entries()].sort(([, a], [, b]) => a.start - b.start);

  const policy = {
    connections: concurrency,
    maxRequests: concurrency,
    mergeGap: gap,
    listGap: gap,
  };
  // A source that cannot go back is read in turn. Ranges may overlap, so all that it gave is kept.
  const isInTurn = source.seekable === false;
  const planned = withPolicy(
    source,
    multipart ? policy : { ...policy, maxRanges: 1 },
    isInTurn ? Number.MAX_SAFE_INTEGER : undefined,
  );
  const atOnce = isInTurn ? 1 : READS_AT_ONCE;
  const results = Array.from<Uint8Array>({ length: wanted.length });
  try {
    for (let first = 0; first < inOrder.length; first += atOnce) {
      const reads = inOrder.slice(first, first + atOnce).map(async ([index, { start, end }]) => {
        results[index] = await readBytes(planned, start, end);
      });
      await abortable(Promise.all(reads), signal);
    }
    return results;
  } finally {
    await planned.close();
  }
}
