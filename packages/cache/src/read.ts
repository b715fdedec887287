import {
  abortable,
  type ByteRange,
  HttpStatusError,
  onAbort,
  ProtocolError,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import type { Extent, Extents } from './extents.js';
import type { Claim, Fetcher } from './fetcher.js';
import type { Origin } from './origin.js';
import { lengthOf, widen } from './plan/requests.js';
import type { Sizes } from './plan/sizes.js';

/** What the reads of one cache share. */
export interface Context {
  readonly origin: Origin;
  readonly extents: Extents;
  readonly fetcher: Fetcher;
  /** The reads in progress that are longer than one request, and share the lead. */
  readonly longReads: Set<Read>;
  readonly sizes: () => Sizes;
  readonly onFailure: () => void;
}

export interface ReadManner {
  /** Whether its chunks go to the caller. If not, they may be views of the cache's own memory. */
  readonly isStream: boolean;
  /** Whether the caller is sure to take all of it. */
  readonly isWhole: boolean;
  /** Whether it is so long that keeping it would flush the cache. */
  readonly isPassing: boolean;
}

/** Serves one read from extents, which it claims a little ahead of its consumer. */
export class Read {
  hasWaited = false;

  readonly #context: Context;
  readonly #range: ByteRange;
  readonly #manner: ReadManner;
  readonly #signal: AbortSignal;
  readonly #claims: Claim[] = [];
  #position: number;
  #claimedEnd: number;

  /** Claims its first bytes at once, so that they join the reads that are being made with it. */
  constructor(context: Context, range: ByteRange, manner: ReadManner, signal: AbortSignal) {
    this.#context = context;
    this.#range = range;
    this.#manner = manner;
    this.#signal = signal;
    this.#position = this.#claimedEnd = range.start;
    if (lengthOf(range) > context.sizes().maxPiece) context.longReads.add(this);
    this.#claimAhead();
  }

  async *chunks(): AsyncIterable<Uint8Array> {
    const { origin, extents } = this.#context;
    const stopListening = onAbort(this.#signal, () => this.#leave());
    let reclaimedAt: number | undefined;
    try {
      while (this.#position < this.#end) {
        this.#claimAhead();
        const extent = await this.#nextExtent();
        const { stop, reached } = extent;
        if (this.#position < reached) {
          const bytes = extent.view(this.#position, this.#end);
          this.#position += bytes.length;
          extents.use(extent);
          yield this.#manner.isStream && !extent.isPrivate ? bytes.slice() : bytes;
          continue;
        }

        this.#releaseAll();
        if (stop === 'end' && this.#position > this.#range.start) return;
        if (typeof stop === 'object') {
          this.#context.onFailure();
          // A source may learn late that it is forward-only. What it refused out of turn is now due.
          if (isRefusal(stop.error, origin) && reclaimedAt !== this.#position) {
            reclaimedAt = this.#claimedEnd = this.#position;
            continue;
          }
          if (this.#isOwn(stop.asked) || origin.isForwardOnly) throw stop.error;
        }
        // The request may have failed for bytes that this read does not need. And whether the read
        // starts at the end of a file of unstated size, or beyond it, is for the source to say.
        return yield* origin.read({ start: this.#position, end: this.#range.end }, this.#signal);
      }
    } finally {
      stopListening();
      this.#leave();
    }
  }

  get #end(): number {
    return this.#context.origin.clamp(this.#range.end);
  }

  /** Claims in whole requests, as far as its share of the lead goes. */
  #claimAhead(): void {
    // An extent may have reached beyond the claim that it came with.
    const start = Math.max(this.#claimedEnd, this.#position);
    if (start >= this.#end) return;
    const { origin, fetcher, longReads } = this.#context;
    const { lead, leadEarnedOver, maxPiece } = this.#context.sizes();
    const { isWhole, isPassing } = this.#manner;
    const consumed = this.#position - this.#range.start;
    const earned = isWhole || consumed >= leadEarnedOver ? 1 : consumed / leadEarnedOver;
    // Without the size, a request further on might start beyond the end.
    const share = origin.size === undefined ? 0 : (lead * earned) / Math.max(1, longReads.size);
    const horizon = this.#position + share;

    const least = start === this.#position ? 1 : 0;
    const pieces = Math.max(least, Math.floor((horizon - start) / maxPiece));
    if (pieces === 0) return;
    this.#claimedEnd = Math.min(this.#end, start + pieces * maxPiece);
    const purpose = lengthOf(this.#range) > 4 * maxPiece ? 'long' : 'read';
    this.#claims.push(fetcher.claim({ start, end: this.#claimedEnd }, { purpose, isPassing }));
  }

  /** The extent at the position, once it has bytes to give or never will. */
  async #nextExtent(): Promise<Extent> {
    const { fetcher } = this.#context;
    while (true) {
      this.#signal.throwIfAborted();
      const claim = this.#claims[0] as Claim;
      const [extent] = claim.extents;
      if (claim.end <= this.#position) {
        fetcher.release(claim, 'unneeded');
        this.#claims.shift();
      } else if (!extent) {
        await fetcher.planned;
      } else if (extent.end <= this.#position) {
        // It is full, so its count of claims no longer matters.
        claim.extents.shift();
      } else if (extent.reached > this.#position || extent.stop) {
        return extent;
      } else {
        this.hasWaited = true;
        const change = extent.changed();
        fetcher.hurry(extent);
        await abortable(change, this.#signal);
      }
    }
  }

  #isOwn(asked: ByteRange): boolean {
    const { origin, sizes } = this.#context;
    const { start, end } = widen(this.#range, origin.clamp(Infinity), sizes());
    return start <= asked.start && asked.end <= end;
  }

  #leave(): void {
    this.#releaseAll();
    this.#context.longReads.delete(this);
  }

  /** A read that is given up frees its requests, however near their end they are. */
  #releaseAll(): void {
    const why = this.#position < this.#end ? 'aborted' : 'unneeded';
    for (const claim of this.#claims.splice(0)) this.#context.fetcher.release(claim, why);
  }
}

/** Servers whose ranges do not work refuse them, answer them wrongly, or deny them. */
function isRefusal(error: unknown, { isForwardOnly }: Origin): boolean {
  if (error instanceof RangeRequestsNotSupportedError) return true;
  return isForwardOnly && (error instanceof ProtocolError || error instanceof HttpStatusError);
}
