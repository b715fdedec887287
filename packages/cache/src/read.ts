import {
  type ByteRange,
  HttpStatusError,
  ProtocolError,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { abortable, onAbort } from '@core/readseeker/internal';
import type { Extent, Extents, Scan } from './extents.js';
import type { Claim, Fetcher } from './fetcher.js';
import type { Origin } from './origin.js';
import { lengthOf, TINY_READ } from './plan/requests.js';
import { Queue } from './queue.js';

/** However many long reads share the buffer, each may claim this much at a time. */
const MIN_STEP = 256 * 1024;

/** What the reads of one cache share. */
export interface Context {
  readonly origin: Origin;
  readonly extents: Extents;
  readonly fetcher: Fetcher;
  /** The reads in progress that are longer than one piece. */
  readonly longReads: Set<Read>;
  readonly onFailure: () => void;
}

export interface ReadManner {
  /** Whether its chunks go to the caller. If not, they may be views of the cache's own memory. */
  readonly isStream: boolean;
  /** Whether it is so long that keeping it would flush the cache. */
  readonly isPassing: boolean;
  /** The queue of the read-ahead that it is part of. */
  readonly queue: Queue | undefined;
}

/** Serves one read from extents, which it claims a little ahead of its consumer. */
export class Read {
  hasWaited = false;

  readonly #context: Context;
  readonly #range: ByteRange;
  readonly #manner: ReadManner;
  readonly #signal: AbortSignal;
  readonly #claims: Claim[] = [];
  /** A long read has a queue and a response of its own, and so has one that is trying again. */
  #ownQueue: Queue | undefined;
  #scan: Scan | undefined;
  #position: number;
  #claimedEnd: number;
  #refusedAt: number | undefined;

  /** Claims its first bytes at once, so that they join the reads that are being made with it. */
  constructor(context: Context, range: ByteRange, manner: ReadManner, signal: AbortSignal) {
    this.#context = context;
    this.#range = range;
    this.#manner = manner;
    this.#signal = signal;
    this.#position = this.#claimedEnd = range.start;
    const isLong = lengthOf(range) > context.fetcher.policy.pieceBytes;
    if (isLong && !manner.queue && !context.origin.isForwardOnly) {
      context.longReads.add(this);
      this.#ownQueue = new Queue();
      this.#scan = { end: this.#end, isSteady: !manner.isStream };
    }
    this.#claimAhead();
  }

  async *chunks(): AsyncIterable<Uint8Array> {
    const stopListening = onAbort(this.#signal, () => this.#leave());
    try {
      while (this.#position < this.#end) {
        const extent = await this.#nextExtent();
        if (this.#position >= extent.reached) {
          if (this.#isAtEnd(extent)) return;
          continue;
        }
        const bytes = extent.view(this.#position, this.#end);
        this.#position += bytes.length;
        this.#context.extents.use(extent);
        yield this.#manner.isStream && !extent.isPrivate ? bytes.slice() : bytes;
      }
    } finally {
      stopListening();
      this.#leave();
    }
  }

  get #end(): number {
    return this.#context.origin.clamp(this.#range.end);
  }

  /** Claims two pieces for each connection, as far as its share of the buffer goes. */
  #claimAhead(): void {
    // An extent may have reached beyond the claim that it came with.
    let start = Math.max(this.#claimedEnd, this.#position);
    if (start >= this.#end) return;
    const { origin, extents, fetcher, longReads } = this.#context;
    const { pieceBytes, connections, bufferBytes } = fetcher.policy;
    // Without the size, a request further on might start beyond the end.
    const share = origin.size === undefined ? 0 : bufferBytes / Math.max(1, longReads.size);
    let step = share ? Math.min(pieceBytes, Math.max(MIN_STEP, Math.floor(share / 2))) : pieceBytes;
    let horizon = this.#position + Math.min(share, 2 * connections * pieceBytes);

    // Where `prefetch` has a response going, claiming beyond its window would start a second one.
    const here = this.#scan && extents.at(this.#position);
    if (here?.onRead && !(here.owner instanceof Queue && here.start > this.#range.start)) {
      [step, horizon] = [here.end - this.#position, 0];
    }

    const queue = this.#ownQueue ?? this.#manner.queue;
    const options = { queue, scan: this.#scan, isRead: true, isPassing: this.#manner.isPassing };
    while (start < this.#end && (start === this.#position || start + step <= horizon)) {
      const end = (this.#claimedEnd = Math.min(this.#end, start + step));
      this.#claims.push(fetcher.claim({ start: this.#from(start), end }, options));
      start = end;
    }
  }

  /** Where the source cannot seek and its file fits, all that precedes a read is kept on the way to it. */
  #from(start: number): number {
    const { origin, extents } = this.#context;
    if (!origin.isKeptWhole(this.#claimedEnd) || this.#ownQueue) return start;
    return extents.missing({ start: 0, end: start })[0]?.start ?? start;
  }

  /** The next extent that has bytes to give, or has stopped short of the position. */
  async #nextExtent(): Promise<Extent> {
    const { fetcher } = this.#context;
    while (true) {
      this.#signal.throwIfAborted();
      this.#claimAhead();
      const claim = this.#claims[0] as Claim;
      const [extent] = claim.extents;
      if (claim.end <= this.#position) {
        fetcher.release(claim, 'done');
        this.#claims.shift();
      } else if (!extent) {
        await fetcher.planned;
      } else if (extent.reached > this.#position || extent.stop) {
        return extent;
      } else if (extent.isFull) {
        // It is full, so its count of claims no longer matters.
        claim.extents.shift();
      } else {
        await this.#waitFor(claim, extent);
      }
    }
  }

  async #waitFor(claim: Claim, extent: Extent): Promise<void> {
    const { fetcher } = this.#context;
    this.hasWaited = true;
    const change = extent.changed();
    if (extent.owner instanceof Queue) {
      await fetcher.planned;
      fetcher.hurry(claim, extent);
    }
    await fetcher.waitFor(extent, abortable(change, this.#signal));
  }

  /** Tells whether an extent stopped because the file ends. If not, it throws or prepares to ask again. */
  #isAtEnd({ stop }: Extent): boolean {
    const { origin, fetcher, onFailure } = this.#context;
    const { asked, failure } = stop as NonNullable<Extent['stop']>;
    const wasKeepingAll = (this.#claims[0]?.start ?? Infinity) < this.#range.start;
    this.#leave();
    this.#claimedEnd = this.#position;
    this.#scan = undefined;
    if (!failure) {
      // Whether a read starts at the end of a file of unstated size, or beyond it, is for the source to say.
      if (this.#position > this.#range.start || asked.start === this.#position) return true;
      this.#ownQueue = new Queue('retry');
      return false;
    }

    onFailure();
    // A source may learn late that it is forward-only. What it refused out of turn is now due.
    if (isRefusal(failure.error, origin) && this.#refusedAt !== this.#position) {
      this.#refusedAt = this.#position;
      this.#ownQueue = wasKeepingAll ? new Queue('retry') : undefined;
      return false;
    }
    // The request may have failed for bytes that this read does not need.
    const surplus = Math.max(this.#range.start - asked.start, asked.end - this.#range.end);
    if (origin.isForwardOnly || surplus < fetcher.policy.blockSize) {
      throw this.#explain(failure.error);
    }
    this.#ownQueue = new Queue('retry');
    return false;
  }

  #explain(error: unknown): unknown {
    const { size = this.#end, wholeFileBytes } = this.#context.origin;
    const isTooLarge = wholeFileBytes > 0 && size > wholeFileBytes;
    if (!isTooLarge || !(error instanceof RangeRequestsNotSupportedError)) return error;
    return new RangeRequestsNotSupportedError(
      `${error.message} The cache would keep the whole file and seek in that, but the file is ` +
        `over its limit of ${wholeFileBytes} bytes. Raise \`maxBytes\`, and \`maxDownloadBytes\` if set.`,
      { cause: error },
    );
  }

  #leave(): void {
    const { fetcher, longReads, onFailure } = this.#context;
    // A parser that asks for a little more than it needs, as unzipper does, aborts without being stuck.
    const hasEnough =
      this.#manner.isStream && this.#position > Math.max(this.#range.start, this.#end - TINY_READ);
    const early = this.#signal.aborted && !hasEnough ? 'aborted' : 'left';
    const outcome = this.#position < this.#end ? early : 'done';
    const isUnserved = this.#claims.some(({ extents }) => extents.some((it) => it.isComing));
    if (outcome === 'aborted' && isUnserved) onFailure();
    if (this.#ownQueue) fetcher.closeQueue(this.#ownQueue);
    for (const claim of this.#claims.splice(0)) fetcher.release(claim, outcome);
    longReads.delete(this);
  }
}

/** Servers whose ranges do not work refuse them, answer them wrongly, or deny them. */
function isRefusal(error: unknown, { isForwardOnly }: Origin): boolean {
  if (error instanceof RangeRequestsNotSupportedError) return true;
  return isForwardOnly && (error instanceof ProtocolError || error instanceof HttpStatusError);
}
