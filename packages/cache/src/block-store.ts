import { type ByteRange, Limiter } from '@core/readseeker';
import { LRUCache } from 'lru-cache';
import { BLOCK_BYTES, blocksOf, planRequests } from './blocks.js';
import type { Origin } from './origin.js';

/** Bounds the sockets that a flood of misses opens. */
const MAX_REQUESTS = 32;

/** The bytes of a block, short at the end of the file; or why the request for it failed. */
export type Outcome = Uint8Array | { error: unknown; request: ByteRange };

interface Request extends ByteRange {
  readonly controller: AbortController;
}

/** A block on its way. */
export class Promised {
  readonly offset: number;
  /** Never rejects, because nobody may be waiting. */
  readonly outcome: Promise<Outcome>;
  settle!: (outcome: Outcome) => void;
  /** The reads that have claimed it and not given up. */
  claims = 0;
  request: Request | undefined;

  constructor(offset: number) {
    this.offset = offset;
    this.outcome = new Promise((resolve) => {
      this.settle = resolve;
    });
  }
}

/** The blocks that are held or in flight, and the requests that bring them. */
export class BlockStore {
  readonly maxBytes: number;

  readonly #origin: Origin;
  readonly #held: LRUCache<number, Uint8Array>;
  readonly #promised = new Map<number, Promised>();
  /** Blocks wanted in this turn of the event loop, for which there is no request yet. */
  readonly #unsent = new Set<number>();
  readonly #together = new Limiter(MAX_REQUESTS);
  readonly #inTurn = new Limiter(1);

  constructor(origin: Origin, maxBytes: number) {
    this.maxBytes = maxBytes;
    this.#origin = origin;
    this.#held = new LRUCache({ maxSize: maxBytes, sizeCalculation: (bytes) => bytes.length });
  }

  get bytesHeld(): number {
    return this.#held.calculatedSize;
  }

  /** The block's own bytes, which must not reach a caller uncopied. Counts as a use. */
  get(offset: number): Uint8Array | undefined {
    return this.#held.get(offset);
  }

  /** Whether the block is held or in flight. */
  readonly has = (offset: number): boolean => this.#held.has(offset) || this.#promised.has(offset);

  /** The first block from `offset` on that is held or in flight, or `Infinity`. */
  firstFrom(offset: number): number {
    if (this.has(offset)) return offset;
    const known = [...this.#held.keys(), ...this.#promised.keys()];
    return known.reduce(
      (first, block) => (block > offset && block < first ? block : first),
      Infinity,
    );
  }

  /** Gives the block, or its promise. A read that will not wait for that must `abandon` it. */
  claim(offset: number): Uint8Array | Promised {
    const block = this.#held.get(offset) ?? this.#promised.get(offset) ?? this.#want(offset);
    if (block instanceof Promised) block.claims++;
    return block;
  }

  /** Takes back a claim, and frees the request if no other read is waiting for it. */
  abandon(block: Promised): void {
    const { offset, request } = block;
    if (--block.claims > 0 || this.#promised.get(offset) !== block) return;
    if (!request) {
      this.#unsent.delete(offset);
      this.#promised.delete(offset);
      return;
    }
    // Aborting would cost a forward-only source the one stream that it has.
    if (this.#origin.isForwardOnly) return;
    if (this.#awaitedFrom(request).some(({ claims }) => claims > 0)) return;
    request.controller.abort();
    this.#fail(request, request.controller.signal.reason);
  }

  prefetch({ start, end }: ByteRange): void {
    for (const offset of blocksOf(start, this.#origin.clamp(end))) {
      if (!this.has(offset)) this.#want(offset);
    }
  }

  /** Aborts every request and drops every block. */
  clear(reason: unknown): void {
    for (const { request } of this.#promised.values()) request?.controller.abort(reason);
    this.#promised.clear();
    this.#unsent.clear();
    this.#held.clear();
  }

  #want(offset: number): Promised {
    // Waiting for a timer would gather more misses, but add a millisecond to each.
    if (this.#unsent.size === 0) queueMicrotask(() => this.#send());
    this.#unsent.add(offset);
    return this.#promise(offset);
  }

  #promise(offset: number): Promised {
    const block = new Promised(offset);
    this.#promised.set(offset, block);
    return block;
  }

  #send(): void {
    const ranges = planRequests([...this.#unsent], this.has);
    this.#unsent.clear();
    const limiter = this.#origin.isForwardOnly ? this.#inTurn : this.#together;
    for (const range of ranges) {
      const request = { ...range, controller: new AbortController() };
      for (const offset of blocksOf(range.start, range.end)) {
        (this.#promised.get(offset) ?? this.#promise(offset)).request = request;
      }
      limiter
        .run(() => this.#fetch(request), request.controller.signal)
        .catch((error: unknown) => this.#fail(request, error));
    }
  }

  /** Hands over each block as it fills, so that no read waits for the bytes behind its own. */
  async #fetch(request: Request): Promise<void> {
    let offset = request.start;
    let block: Uint8Array | undefined;
    let filled = 0;
    for await (const chunk of this.#origin.read(offset, request.end, request.controller.signal)) {
      for (let used = 0; used < chunk.length; ) {
        const piece = chunk.subarray(used, used + BLOCK_BYTES - filled);
        (block ??= new Uint8Array(BLOCK_BYTES)).set(piece, filled);
        used += piece.length;
        filled += piece.length;
        if (filled < BLOCK_BYTES) break;
        this.#deliver(request, offset, block);
        [offset, block, filled] = [offset + BLOCK_BYTES, undefined, 0];
      }
    }
    // The file ends here.
    if (block) this.#deliver(request, offset, block.slice(0, filled));
    for (const beyond of this.#awaitedFrom(request)) {
      this.#deliver(request, beyond.offset, new Uint8Array(0));
    }
  }

  #deliver(request: Request, offset: number, bytes: Uint8Array): void {
    const block = this.#promised.get(offset);
    if (block?.request !== request) return;
    this.#promised.delete(offset);
    if (bytes.length > 0) this.#held.set(offset, bytes);
    block.settle(bytes);
  }

  #fail(request: Request, error: unknown): void {
    for (const block of this.#awaitedFrom(request)) {
      this.#promised.delete(block.offset);
      block.settle({ error, request });
    }
  }

  #awaitedFrom(request: Request): Promised[] {
    return blocksOf(request.start, request.end)
      .map((offset) => this.#promised.get(offset))
      .filter((block): block is Promised => block?.request === request);
  }
}
