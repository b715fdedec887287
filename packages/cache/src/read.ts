import { abortable, onAbort, RangeRequestsNotSupportedError } from '@core/readseeker';
import { type BlockStore, type Outcome, Promised } from './block-store.js';
import { alignDown, alignUp, BLOCK_BYTES, blocksOf, REQUEST_BYTES, viewOf } from './blocks.js';
import type { Origin } from './origin.js';

/** How much of one long read is requested ahead of its consumer. */
const LEAD_BYTES = 8 * REQUEST_BYTES;
/** The consumer earns that lead over this many bytes, since many a long range is left at once. */
const LEAD_EARNED_BYTES = 128 * 1024;

export interface ReadObserver {
  /** The last block is claimed. `wasAbsent`: some had to be asked for. Not called for a large read. */
  onClaimed(wasAbsent: boolean): void;
  /** A request for a claimed block failed. */
  onFailure(): void;
}

/** Serves one call of `range` from the store and the origin. */
export class Read {
  hasWaited = false;

  readonly #origin: Origin;
  readonly #store: BlockStore;
  readonly #signal: AbortSignal;
  readonly #observer: ReadObserver;
  /** The blocks that come next. They stay here even if the store drops them. */
  readonly #claimed: (Uint8Array | Promised)[] = [];

  constructor(origin: Origin, store: BlockStore, signal: AbortSignal, observer: ReadObserver) {
    this.#origin = origin;
    this.#store = store;
    this.#signal = signal;
    this.#observer = observer;
  }

  async *chunks(start: number, end: number): AsyncIterable<Uint8Array> {
    // A forward-only source cannot go back to the start of a block, so it is always read in blocks.
    const isLarge = end - start > this.#store.maxBytes && !this.#origin.isForwardOnly;
    const stop = onAbort(this.#signal, () => this.#abandon());
    try {
      yield* isLarge ? this.#streamThrough(start, end) : this.#viaBlocks(start, end, true);
    } finally {
      stop();
      this.#abandon();
    }
  }

  /** Claims blocks a request at a time, so that a slow consumer holds on to few. */
  async *#viaBlocks(start: number, end: number, isWholeRead: boolean): AsyncIterable<Uint8Array> {
    const step = Math.min(REQUEST_BYTES, alignDown(this.#store.maxBytes));
    let claimedEnd = alignDown(start);
    let reclaimedAt: number | undefined;

    for (let position = start; position < this.#origin.clamp(end); ) {
      const horizon = Math.min(end, position + this.#lead(position - start));
      while (claimedEnd < this.#origin.clamp(horizon)) {
        const wasAbsent = this.#claim(claimedEnd, Math.min(claimedEnd + step, end));
        claimedEnd += step;
        if (claimedEnd >= end && isWholeRead) this.#observer.onClaimed(wasAbsent);
      }

      const outcome = await this.#take();
      if ('error' in outcome) {
        this.#observer.onFailure();
        const { request, error } = outcome;
        // A source may learn late that it is forward-only. What it refused out of turn is now due.
        if (error instanceof RangeRequestsNotSupportedError && reclaimedAt !== position) {
          this.#abandon();
          [reclaimedAt, claimedEnd] = [position, alignDown(position)];
          continue;
        }
        const wasOwn = request.start >= alignDown(start) && request.end <= alignUp(end);
        if (wasOwn || this.#origin.isForwardOnly) throw error;
        // It may have failed for bytes that this read does not need.
        return yield* this.#direct(position, end);
      }

      const bytes = viewOf(outcome, position, end);
      // Whether this is the end of a file of unstated size, or beyond it, is for the source to say.
      if (bytes.length === 0) return yield* this.#direct(position, end);
      position += bytes.length;
      yield bytes.slice();
      if (outcome.length < BLOCK_BYTES) return;
    }
  }

  /** For a read that would flush the cache: uses the blocks there are, and keeps no others. */
  async *#streamThrough(position: number, end: number): AsyncIterable<Uint8Array> {
    while (position < this.#origin.clamp(end)) {
      const known = this.#store.firstFrom(alignDown(position));
      const isGap = known > position;
      const stop = Math.min(end, isGap ? known : known + BLOCK_BYTES);
      const chunks = isGap ? this.#direct(position, stop) : this.#viaBlocks(position, stop, false);
      for await (const chunk of chunks) {
        position += chunk.length;
        yield chunk;
      }
      if (position < stop) return;
    }
  }

  async *#direct(start: number, end: number): AsyncIterable<Uint8Array> {
    this.#abandon();
    if (start === this.#origin.clamp(Infinity)) return;
    this.hasWaited = true;
    yield* this.#origin.read(start, end, this.#signal);
  }

  #lead(consumed: number): number {
    const share = this.#origin.isForwardOnly ? 0 : Math.min(1, consumed / LEAD_EARNED_BYTES);
    return Math.max(1, LEAD_BYTES * share);
  }

  /** Tells whether any of the blocks was neither held nor in flight. */
  #claim(start: number, end: number): boolean {
    const blocks = blocksOf(start, this.#origin.clamp(end));
    const wasAbsent = !blocks.every(this.#store.has);
    this.#claimed.push(...blocks.map((offset) => this.#store.claim(offset)));
    return wasAbsent;
  }

  async #take(): Promise<Outcome> {
    const next = this.#claimed[0] as Uint8Array | Promised;
    this.hasWaited ||= next instanceof Promised;
    const outcome = next instanceof Promised ? await abortable(next.outcome, this.#signal) : next;
    this.#claimed.shift();
    return outcome;
  }

  #abandon(): void {
    for (const block of this.#claimed.splice(0)) {
      if (block instanceof Promised) this.#store.abandon(block);
    }
  }
}
