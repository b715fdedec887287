import { mergeRanges, rangeDelta } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import type { Extent, Extents } from './extents.js';
import type { Origin } from './origin.js';
import {
  coalesce,
  lengthOf,
  type Plan,
  planRequests,
  type Situation,
  totalOf,
  widen,
} from './plan/requests.js';
import type { Sizes } from './plan/sizes.js';
import { Queue } from './queue.js';
import { Request } from './request.js';

/**
 * Reads that are made together reach us through chains of promises of different lengths. A batch
 * closes after this many microtasks with no new claim; a timer would add a millisecond to each miss.
 */
const QUIET_MICROTASKS = 40;

/** Node writes a request only once the microtask queue is empty. */
const { nextTick } =
  (globalThis as { process?: { nextTick?: (task: () => void) => void } }).process ?? {};

export interface ClaimOptions {
  /** `read` may be widened to blocks. `long` may fetch again what lies in short gaps. */
  readonly purpose: 'read' | 'long' | 'ahead';
  /** Keeps nothing that is fetched only for this claim. */
  readonly isPassing?: boolean | undefined;
  readonly onRead?: (() => void) | undefined;
}

/** A wish for a range. Its requests go on until it is released, and it holds their bytes. */
export interface Claim extends ByteRange, ClaimOptions {
  /** Covers the range, once `Fetcher.planned` has resolved. */
  extents: Extent[];
}

type Reason = 'aborted' | 'unneeded';

/** Gathers claims into batches, plans requests for what they lack, and runs those. */
export class Fetcher {
  /** Resolves when the claims made so far have their extents. */
  planned: Promise<void> = Promise.resolve();

  readonly #origin: Origin;
  readonly #extents: Extents;
  readonly #sizes: () => Sizes;
  readonly #queue = new Queue();
  readonly #requestOf = new WeakMap<Extent, Request>();
  #batch: Set<Claim> | undefined;

  constructor(origin: Origin, extents: Extents, sizes: () => Sizes) {
    this.#origin = origin;
    this.#extents = extents;
    this.#sizes = sizes;
  }

  claim({ start, end }: ByteRange, options: ClaimOptions): Claim {
    const claim: Claim = { start, end, ...options, extents: [] };
    if (this.#extents.missing(claim).length === 0) this.#attach(claim);
    else if (this.#batch) this.#batch.add(claim);
    else this.planned = this.#gather((this.#batch = new Set([claim])));
    return claim;
  }

  /** Gives up a claim, and the requests that are no longer worth finishing. */
  release(claim: Claim, why: Reason): void {
    this.#batch?.delete(claim);
    const requests = new Set<Request>();
    for (const extent of claim.extents.splice(0)) {
      extent.claims--;
      if (claim.purpose !== 'ahead') extent.readers--;
      const request = this.#requestOf.get(extent);
      if (request?.unfilled.has(extent)) requests.add(request);
    }
    for (const request of requests)
      if (!this.#isWorthFinishing(request, why)) this.#cancel(request);
    // Not at once, since the claims on the next in the queue may be about to be released too.
    if (this.#queue.size > 0) queueMicrotask(() => this.#startRequests());
  }

  /** A reader that only hits never leaves the microtask queue, which would hold back its read-ahead. */
  async sent(): Promise<void> {
    await this.planned;
    if (nextTick) await new Promise<void>((resolve) => nextTick(resolve));
  }

  /** Moves the request for an extent to the front, because a read is waiting for it. */
  hurry(extent: Extent): void {
    const request = this.#requestOf.get(extent);
    if (!request || this.#origin.isForwardOnly || this.#queue.isRunning(request)) return;
    this.#queue.hurry(request);
    this.#startRequests();
  }

  close(reason: unknown): void {
    this.#batch?.clear();
    for (const request of this.#queue.all) this.#cancel(request, reason);
    this.#extents.clear();
  }

  async #gather(batch: Set<Claim>): Promise<void> {
    for (let quiet = 0, size = 0; quiet < QUIET_MICROTASKS; size = batch.size) {
      await Promise.resolve();
      quiet = batch.size > size ? 0 : quiet + 1;
    }
    this.#batch = undefined;

    const sizes = this.#sizes();
    const missing = mergeRanges([...batch].flatMap((claim) => this.#lackOf(claim, batch, sizes)));
    const { kept } = this.#origin;
    // What opening kept is taken whole and by itself, so that no request asks for it again.
    const remote = kept ? rangeDelta(missing, [kept]) : missing;
    if (kept && totalOf(remote) < totalOf(missing)) this.#enqueue([kept]);
    for (const plan of planRequests(remote, sizes, this.#situation())) this.#enqueue(plan);
    for (const claim of batch) this.#attach(claim);
    this.#startRequests();
  }

  /** The ranges to fetch for a claim. */
  #lackOf(claim: Claim, batch: Set<Claim>, sizes: Sizes): ByteRange[] {
    const { block, gap } = sizes;
    const missing = this.#extents.missing(claim);
    // A forward-only source cannot come back for the bytes beside a read.
    const isWidened =
      this.#origin.isForwardOnly ||
      (claim.purpose === 'read' && batch.size === 1 && lengthOf(claim) <= block);
    if (isWidened && !this.#origin.isKept(claim)) {
      const around = this.#extents.missing(widen(claim, this.#origin.clamp(Infinity), sizes));
      return [...missing, ...around.filter((it) => it.start < claim.end && it.end > claim.start)];
    }
    // Going round every scrap that earlier reads have left would take a request for each.
    return claim.purpose === 'long' && !this.#origin.mayList
      ? mergeRanges(missing, { gap })
      : missing;
  }

  #situation(): Situation {
    const { idle } = this.#origin;
    const mayList = this.#origin.mayList && this.#sizes().listRanges > 1;
    return { mayList, idle, busy: this.#queue.size, isMissing: (gap) => this.#extents.lacks(gap) };
  }

  #attach(claim: Claim): void {
    claim.extents = this.#extents.overlapping(claim);
    for (const extent of claim.extents) {
      extent.isPassing = Boolean(claim.isPassing) && (extent.isPassing || extent.claims === 0);
      extent.onRead = claim.onRead ?? extent.onRead;
      extent.claims++;
      if (claim.purpose !== 'ahead') extent.readers++;
    }
  }

  /** `inherited` are extents within the plan that an earlier request did not fill. */
  #enqueue(plan: Plan, inherited: readonly Extent[] = []): Request {
    const own = [...inherited, ...plan.flatMap((range) => this.#extents.add(range))];
    const request = new Request(plan, own, this.#extents);
    for (const extent of own) this.#requestOf.set(extent, request);
    if (own.length > 0) this.#queue.add(request);
    return request;
  }

  #startRequests(): void {
    const sizes = this.#sizes();
    for (let next = this.#queue.take(sizes); next; next = this.#queue.take(sizes)) {
      void this.#run(next, sizes);
    }
  }

  /** Never rejects: a failure goes to the extents, for whichever reads want them. */
  async #run(request: Request, { block }: Sizes): Promise<void> {
    const receive = (offset: number, bytes: Uint8Array): void => {
      request.receive(offset, bytes);
      // Near the end, readers wait for it. Their next read then finds the connection free.
      if (request.remaining >= block) request.wake();
    };
    try {
      // Another list may have been refused while this one was queued.
      if (!request.isList || this.#origin.mayList) {
        await this.#origin.request(request.plan, receive, request.controller.signal);
      }
      if (request.isList) this.#askSingly(request);
      request.stop();
    } catch (error) {
      request.stop({ error });
    }
    this.#queue.delete(request);
    this.#startRequests();
  }

  /** Passes on what a list has left out to plain requests, which resume and retry. */
  #askSingly(list: Request): void {
    const extents = [...list.unfilled].sort((a, b) => a.start - b.start);
    list.unfilled.clear();
    const missing = mergeRanges(extents.map(({ reached, end }) => ({ start: reached, end })));
    const situation = { ...this.#situation(), mayList: false };
    for (const range of coalesce(missing, this.#sizes(), situation)) {
      const within = extents.filter(({ end }) => end > range.start && end <= range.end);
      this.#enqueue([range], within);
    }
    // A read that is waiting has to hurry the new request.
    for (const extent of extents) extent.wake();
  }

  #isWorthFinishing(request: Request, why: Reason): boolean {
    const isRunning = this.#queue.isRunning(request);
    // A forward-only source has only the one stream.
    if (isRunning && this.#origin.isForwardOnly) return true;
    // The caller may have given up because it is stuck, and must not meet it again as read-ahead.
    if (why === 'aborted') return request.isWantedBy('readers');
    // Aborting would cost the connection.
    return request.isWantedBy('claims') || (isRunning && request.isNearlyOver(this.#sizes()));
  }

  #cancel(request: Request, reason?: unknown): void {
    this.#queue.delete(request);
    request.controller.abort(reason);
    request.stop({ error: request.controller.signal.reason });
  }
}
