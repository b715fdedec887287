// Keeps slow clients off the origin's connections. A range is read in slices, each at the pace of
// the origin and into memory, so that its connection is free again whether or not the client reads.
import type { ByteRange } from '@core/ranges';

const MiB = 1024 * 1024;
export const MIN_SLICE_BYTES = MiB;
/** Slices double from here, so that a client that soon leaves has cost little. */
const FIRST_SLICE_BYTES = 4 * MiB;
/** For all responses together. Each slice gets a quarter of what is free, or else the minimum. */
const BUDGET_BYTES = 64 * MiB;

export interface SliceSource {
  read(range: ByteRange): AsyncIterable<Uint8Array>;
  /** Bytes that need no request gain nothing from a long slice. */
  holds?(range: ByteRange): Promise<boolean>;
}

export class Slicer {
  #freeBytes = BUDGET_BYTES;

  /** A slice that has begun goes on to its end, unless the signal behind `source` aborts. */
  async *read(source: SliceSource, { start, end }: ByteRange): AsyncIterable<Uint8Array> {
    for (let wanted = FIRST_SLICE_BYTES; start < end; ) {
      let length = Math.min(MIN_SLICE_BYTES, end - start);
      if (start + length < end && !(await source.holds?.({ start, end: start + length }))) {
        const allowed = Math.max(length, Math.floor(this.#freeBytes / 4));
        length = Math.min(wanted, allowed, end - start);
        wanted *= 2;
      }
      this.#freeBytes -= length;
      try {
        yield* readAhead(source.read({ start, end: start + length }));
      } finally {
        this.#freeBytes += length;
      }
      start += length;
    }
  }
}

type Chain = Promise<{ chunk: Uint8Array; rest: Chain } | undefined>;

/** Takes each chunk as soon as it comes, and holds it until it is asked for. */
export async function* readAhead(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const pull = (): Chain => {
    const chain = iterator
      .next()
      .then(({ done, value }) => (done ? undefined : { chunk: value, rest: pull() }));
    // The consumer meets a failure when it gets there, unless it has left.
    chain.catch(() => {});
    return chain;
  };
  for (let link = await pull(); link; link = await link.rest) yield link.chunk;
}
