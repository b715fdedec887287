import type { ByteRange } from '@core/readseeker';
import type { Extent, Extents } from './extents.js';
import type { Response } from './response.js';
import { totalOf } from './plan/requests.js';

/** One range or one list that is being fetched, and the extents that its bytes go to. */
export class Request {
  readonly ranges: readonly ByteRange[];
  /** The extents that are not full yet. */
  readonly unfilled: Set<Extent>;
  /** It may go on beyond `ranges`, if it serves a scan. */
  readonly response: Response;
  /** How many of its bytes have yet to come. */
  remaining: number;

  readonly #extents: Extents;
  readonly #unwoken = new Set<Extent>();
  /** Parts that came before the bytes that precede them in their extent. */
  #early: { offset: number; bytes: Uint8Array }[] = [];

  constructor(ranges: readonly ByteRange[], own: Extent[], response: Response, extents: Extents) {
    this.ranges = ranges;
    this.unfilled = new Set(own);
    this.response = response;
    this.remaining = totalOf(ranges);
    this.#extents = extents;
  }

  get isList(): boolean {
    return this.ranges.length > 1;
  }

  get end(): number {
    return this.ranges.at(-1)?.end ?? 0;
  }

  isWantedBy(who: 'claims' | 'readers'): boolean {
    for (const extent of this.unfilled) if (extent[who] > 0) return true;
    return false;
  }

  /** Takes bytes in any order, and ignores those that it has no use for. */
  receive(offset: number, bytes: Uint8Array): void {
    this.remaining -= bytes.length;
    const parts = [...this.#early, { offset, bytes }].sort((a, b) => a.offset - b.offset);
    this.#early = parts.filter((part) => !this.#place(part.offset, part.bytes));
  }

  /** Lets the reads go on that were waiting for what has come. */
  wake(): void {
    for (const extent of this.#unwoken) extent.wake();
    this.#unwoken.clear();
  }

  /** Ends the extents that are not full, with an error or because the file ended. */
  stop(failure?: { error: unknown }): void {
    const asked = { start: this.ranges[0]?.start ?? 0, end: this.response.end };
    for (const extent of this.unfilled) {
      extent.stop = { asked, failure };
      extent.owner = undefined;
      this.#unwoken.add(extent);
      if (failure || extent.reached === extent.start) this.#extents.delete(extent);
      else this.#extents.keep(Object.assign(extent, { end: extent.reached }));
    }
    this.unfilled.clear();
    this.wake();
  }

  /** Tells whether the bytes are done with, or have to wait for those before them. */
  #place(offset: number, bytes: Uint8Array): boolean {
    let isDone = true;
    const range = { start: offset, end: offset + bytes.length };
    for (const extent of Array.from(this.#extents.overlapping(range))) {
      if (!this.unfilled.has(extent)) continue;
      if (offset > extent.reached) isDone = false;
      extent.fill(offset, bytes);
      this.#unwoken.add(extent);
      if (!extent.isFull) continue;
      this.unfilled.delete(extent);
      this.#extents.keep(extent);
    }
    return isDone;
  }
}
