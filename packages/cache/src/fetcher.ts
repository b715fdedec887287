import { mergeRanges } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import { Dispatcher } from './dispatcher.js';
import type { Extent, Extents, Scan } from './extents.js';
import type { Monitor } from './monitor.js';
import type { Origin } from './origin.js';
import type { Policy } from './plan/policy.js';
import { blocksAround, lengthOf, TINY_READ } from './plan/requests.js';
import { Queue } from './queue.js';
import { Request } from './request.js';

/**
 * Reads that are made together reach us through chains of promises of different lengths. A batch
 * closes after this many microtasks with no new claim; a timer would add a millisecond to each miss.
 */
const QUIET_MICROTASKS = 40;

export interface ClaimOptions {
  /** Where its missing bytes wait their turn. Default: with the reads that are made together. */
  queue?: Queue | undefined;
  readonly scan?: Scan | undefined;
  /** Whether it is for a read in progress, and not for reads to come. */
  readonly isRead?: boolean | undefined;
  /** Keeps nothing that is fetched only for this claim. */
  readonly isPassing?: boolean | undefined;
  readonly onRead?: (() => void) | undefined;
}

/** A range that is wanted. Its requests go on until it is released, and it holds their bytes. */
export interface Claim extends ByteRange, ClaimOptions {
  /** Covers the range, once `Fetcher.planned` has resolved. */
  extents: Extent[];
}

/** Why a claim is released: it has served, its read was left early, or aborted. */
export type Outcome = 'done' | 'left' | 'aborted';

/** Gives each claim its extents, queues those that are missing, and drops what nobody wants any more. */
export class Fetcher {
  /** Resolves when the claims made so far have their extents, and their requests have gone out. */
  planned: Promise<void> = Promise.resolve();
  /** As of the latest request or miss. */
  policy: Policy;

  readonly #origin: Origin;
  readonly #extents: Extents;
  readonly #monitor: Monitor;
  readonly #dispatcher: Dispatcher;
  #batch: { claims: Set<Claim>; queue: Queue; changes: number } | undefined;

  constructor(origin: Origin, extents: Extents, monitor: Monitor) {
    this.#origin = origin;
    this.#extents = extents;
    this.#monitor = monitor;
    this.#dispatcher = new Dispatcher(origin, extents, () => this.updatePolicy());
    this.policy = monitor.policy();
  }

  get isBusy(): boolean {
    return this.#batch !== undefined || this.#dispatcher.isBusy;
  }

  updatePolicy(): Policy {
    return (this.policy = this.#monitor.policy());
  }

  claim({ start, end }: ByteRange, options: ClaimOptions): Claim {
    const claim: Claim = { start, end, ...options, extents: [] };
    const isMissing = this.#extents.missing(claim).length > 0;
    if (isMissing && !claim.queue) {
      this.#openBatch().claims.add(claim);
      return claim;
    }
    if (isMissing && claim.queue) {
      this.#enqueue(claim, claim.queue, claim.scan);
      this.#openBatch();
    }
    this.#attach(claim);
    return claim;
  }

  /** Gives up a claim, and the requests that are no longer worth finishing. */
  release(claim: Claim, outcome: Outcome): void {
    this.#batch?.claims.delete(claim);
    const requests = new Set<Request>();
    for (const extent of claim.extents.splice(0)) {
      extent.claims--;
      if (claim.isRead) extent.readers--;
      const { owner } = extent;
      if (owner instanceof Request) requests.add(owner);
      if (owner instanceof Queue && extent.claims === 0) {
        owner.delete(extent);
        this.#extents.delete(extent);
      }
    }
    for (const request of requests) {
      if (this.#isWorthFinishing(request, outcome)) continue;
      this.#dispatcher.cancel(request);
      this.#openBatch();
    }
  }

  /** A read waits for `extent`, so its bytes leave any queue in which other bytes come first. */
  hurry(claim: Claim, extent: Extent): void {
    if (!(extent.owner instanceof Queue) || extent.owner === claim.queue) return;
    if (extent.owner.kind !== 'ordered' || this.#origin.isForwardOnly) return;
    // Waiting its turn is quicker than a new connection, and keeps a long response whole.
    if (extent.owner.isNearFront(extent, this.policy.pieceBytes)) {
      return this.#dispatcher.prioritize(extent.owner);
    }
    const { queue } = this.#openBatch();
    claim.queue ??= queue;
    for (const other of claim.extents) {
      if (!(other.owner instanceof Queue)) continue;
      other.scan = claim.scan;
      this.#dispatcher.enqueue(other, claim.queue);
    }
    this.#dispatcher.prioritize(claim.queue);
  }

  /** Waits for `arrival` of bytes of `extent`. That time tells whether more connections would pay. */
  async waitFor(extent: Extent, arrival: Promise<void>): Promise<void> {
    const { scan, start } = extent;
    const scanned = scan?.isGuess ? Infinity : (scan?.end ?? 0) - start;
    const backlog = Math.max(scanned, this.#dispatcher.backlogOf(extent));
    await this.#monitor.wait(arrival, backlog, scan !== undefined);
    if (backlog === 0) return;

    const { connections } = this.policy;
    if (this.updatePolicy().connections > connections) this.#dispatcher.dispatch();
  }

  closeQueue(queue: Queue): void {
    this.#dispatcher.closeQueue(queue);
  }

  close(reason: unknown): void {
    this.#batch?.claims.clear();
    this.#dispatcher.close(reason);
    this.#extents.clear();
  }

  #openBatch(): { claims: Set<Claim>; queue: Queue } {
    if (!this.#batch) {
      this.#batch = { claims: new Set(), queue: new Queue('batch'), changes: 0 };
      this.planned = this.#gather(this.#batch);
    }
    this.#batch.changes++;
    return this.#batch;
  }

  async #gather(batch: { claims: Set<Claim>; queue: Queue; changes: number }): Promise<void> {
    for (let quiet = 0, seen = 0; quiet < QUIET_MICROTASKS; seen = batch.changes) {
      await Promise.resolve();
      quiet = batch.changes > seen ? 0 : quiet + 1;
    }
    this.#batch = undefined;

    const { claims, queue } = batch;
    const wanted = [...claims].map((claim) => this.#widen(claim, claims.size === 1));
    for (const range of mergeRanges(wanted)) this.#enqueue(range, queue, undefined);
    for (const claim of claims) this.#attach(Object.assign(claim, { queue }));
    this.#dispatcher.dispatch();
  }

  /** The range to fetch for a read: its own bytes, and any that are missing beside them in its block. */
  #widen(read: ByteRange, isAlone: boolean): ByteRange {
    const { isForwardOnly, kept } = this.#origin;
    // A forward-only source cannot come back for the bytes beside a read.
    if (!isForwardOnly && !(isAlone && lengthOf(read) < TINY_READ)) return read;
    if (kept && kept.start <= read.start && read.end <= kept.end) return read;
    const { blockSize } = this.policy;
    const blocks = blocksAround(read, blockSize);
    const limit = blocks.end + blockSize;
    const around = this.#extents
      .missing({ start: blocks.start, end: this.#origin.clamp(limit) })
      .filter((it) => it.start < read.end && it.end > read.start);
    const end = around.at(-1)?.end ?? 0;
    return {
      start: Math.min(read.start, around[0]?.start ?? Infinity),
      // Less than a block that is left before held bytes or the file's end would take a request by itself.
      end: Math.max(read.end, end < limit ? end : blocks.end),
    };
  }

  #enqueue(range: ByteRange, queue: Queue, scan: Scan | undefined): void {
    const { kept } = this.#origin;
    // What opening kept is taken whole and by itself, so that no request asks for it again.
    // A retry asks for its own bytes alone, or else a failure of the others would make it retry for ever.
    if (kept && queue.kind !== 'retry' && kept.start < range.end && range.start < kept.end) {
      const own = new Queue('retry');
      for (const extent of this.#extents.cover(kept)) this.#dispatcher.enqueue(extent, own);
      this.#dispatcher.prioritize(own);
    }
    for (const extent of this.#extents.cover(range)) {
      extent.scan = scan;
      this.#dispatcher.enqueue(extent, queue);
    }
  }

  #attach(claim: Claim): void {
    claim.extents = [...this.#extents.overlapping(claim)];
    for (const extent of claim.extents) {
      extent.isPassing = Boolean(claim.isPassing) && (extent.isPassing || extent.claims === 0);
      extent.onRead = claim.onRead ?? extent.onRead;
      extent.claims++;
      if (claim.isRead) extent.readers++;
    }
    if (claim.isRead && claim.queue) this.#dispatcher.prioritize(claim.queue);
  }

  #isWorthFinishing(request: Request, outcome: Outcome): boolean {
    // A forward-only source has only the one response.
    if (this.#origin.isForwardOnly) return true;
    // The caller may have given up because it is stuck, and must not meet it again as read-ahead.
    if (outcome === 'aborted') return request.isWantedBy('readers');
    if (request.isWantedBy('claims')) return true;
    // Aborting would cost the connection, and come too late to save these bytes.
    const left = request.remaining + request.response.end - request.end;
    return outcome === 'done' && left <= this.policy.roundTripBytes;
  }
}
