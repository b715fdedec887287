import {
  type ByteRange,
  type OpenSource,
  type RangesResponse,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { checkWholeNumber } from '@core/readseeker/internal';
import { hedgeList } from './hedge-list.js';
import { HedgePolicy } from './hedge-policy.js';
import { HedgedRange } from './hedge-range.js';

export interface HedgedOptions {
  /** A request is late once it is this many times slower than the recent median. Default 4. */
  slowdown?: number | undefined;
  /** The least time, in ms, that a request may fall behind before it is late. Default 50. */
  minDelay?: number | undefined;
  /** Extra requests as a share of all reads, from 0 to 1. Default 0.05. */
  budget?: number | undefined;
}

function checkBetween(name: string, value: unknown, least: number, most: number): void {
  if (typeof value === 'number' && value >= least && value <= most) return;
  throw new TypeError(
    `\`${name}\` must be a number from ${least} to ${most}, not ${String(value)}.`,
  );
}

class Hedged extends SourceWrapper {
  readonly #policy: HedgePolicy;

  constructor(source: Source, { slowdown = 4, minDelay = 50, budget = 0.05 }: HedgedOptions) {
    super(source, { keepsBytes: true });
    checkBetween('slowdown', slowdown, 1, 1000);
    checkWholeNumber('minDelay', minDelay, 1);
    checkBetween('budget', budget, 0, 1);
    this.#policy = new HedgePolicy({ slowdown, minDelay, budget });
  }

  override requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    const send = async (onResponse: typeof consume, signal: AbortSignal): Promise<boolean> =>
      this.source.requestRanges?.(ranges, onResponse, { signal }) ?? false;
    this.#policy.countRead();
    return this.guard(options, (signal) => hedgeList(send, consume, this.#policy, signal));
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    // Without the size, a second request might start beyond the end.
    if (this.size === undefined || this.seekable === false) {
      return yield* super.chunks(start, end, signal);
    }
    // What `open` kept comes at once, and would make every real request look slow.
    const kept = this.remoteInfo?.kept;
    const rest = kept && kept.start <= start && start < kept.end ? Math.min(end, kept.end) : start;
    if (start < rest) yield* super.chunks(start, rest, signal);
    if (rest === end) return;
    this.#policy.countRead();
    yield* new HedgedRange(this.source, { start: rest, end }, this.#policy, signal);
  }
}

/**
 * Asks again beside a request that is far slower than the recent ones, within a small budget, and
 * takes the bytes of whichever is ahead. Closing it closes `source`.
 */
export function hedged(source: Source, options: HedgedOptions = {}): OpenSource {
  return new Hedged(source, options);
}
