import type { ByteRange } from '@core/readseeker';
import type { Extent, Extents } from './extents.js';
import { type Plan, totalOf } from './plan/requests.js';
import type { Sizes } from './plan/sizes.js';

/** One request, and the extents that its bytes go to. */
export class Request {
  readonly plan: Plan;
  readonly bytes: number;
  readonly controller = new AbortController();
  /** The extents that are not full yet. */
  readonly unfilled: Set<Extent>;
  /** How many of its bytes have yet to come. */
  remaining: number;

  readonly #extents: Extents;
  readonly #unwoken = new Set<Extent>();
  /** Parts that came before the bytes that precede them in their extent. */
  #early: { offset: number; bytes: Uint8Array }[] = [];

  constructor(plan: Plan, own: readonly Extent[], extents: Extents) {
    this.plan = plan;
    this.unfilled = new Set(own);
    this.bytes = this.remaining = totalOf(plan);
    this.#extents = extents;
  }

  get isList(): boolean {
    return this.plan.length > 1;
  }

  isWantedBy(who: 'claims' | 'readers'): boolean {
    return [...this.unfilled].some((extent) => extent[who] > 0);
  }

  isNearlyOver({ gap, onTheWire }: Sizes): boolean {
    const hasBegun = this.remaining < this.bytes;
    return this.remaining <= (hasBegun ? onTheWire : gap);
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

  /** Ends the extents that are not full, because the file ended or with an error. */
  stop(failure?: { error: unknown }): void {
    const asked: ByteRange = { start: this.plan[0]?.start ?? 0, end: this.plan.at(-1)?.end ?? 0 };
    for (const extent of this.unfilled) {
      extent.stop = failure ? { ...failure, asked } : 'end';
      this.#extents.remove(extent);
      this.#unwoken.add(extent);
      if (!failure && !extent.isPassing) this.#keepWhatCame(extent);
    }
    this.unfilled.clear();
    this.wake();
  }

  /** Tells whether the bytes are done with, or have to wait for those before them. */
  #place(offset: number, bytes: Uint8Array): boolean {
    let isDone = true;
    for (const extent of this.#extents.overlapping({ start: offset, end: offset + bytes.length })) {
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

  #keepWhatCame(extent: Extent): void {
    const { start, reached } = extent;
    for (const shorter of this.#extents.add({ start, end: reached })) {
      shorter.fill(start, extent.view(start, reached));
      this.#extents.keep(shorter);
    }
  }
}
