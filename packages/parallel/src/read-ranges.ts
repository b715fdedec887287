import { withSizes } from '@core/cache/preset';
import type { OffsetRange } from '@core/ranges';
import {
  abortable,
  type ByteRange,
  checkWholeNumber,
  clampRange,
  type ReadOptions,
  readBytes,
  type Source,
} from '@core/readseeker';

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
  if (source.seekable === false) return readInTurn(source, wanted, signal);

  const sizes = { requests: concurrency, connections: concurrency, gap, listGap: gap };
  const planned = withSizes(source, multipart ? sizes : { ...sizes, listRanges: 1 });
  try {
    const reads = wanted.map(({ start, end }) => readBytes(planned, start, end));
    return await abortable(Promise.all(reads), signal);
  } finally {
    await planned.close();
  }
}

/** For a source that cannot go back. Ranges may overlap, so all that has been read is kept. */
async function readInTurn(
  source: Source,
  ranges: readonly ByteRange[],
  signal: AbortSignal | undefined,
): Promise<Uint8Array[]> {
  const planned = withSizes(source, {}, Number.MAX_SAFE_INTEGER);
  const results: Uint8Array[] = [];
  const inOrder = [...ranges.entries()].sort(([, a], [, b]) => a.start - b.start);
  for (const [index, { start, end }] of inOrder) {
    results[index] = await readBytes(planned, start, end, { signal });
  }
  return results;
}
