import { mergeRanges } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import type { Extent, Extents } from './extents.js';
import type { Origin } from './origin.js';
import type { Policy } from './plan/policy.js';
import { lengthOf, nextRequest } from './plan/requests.js';
import { Queue } from './queue.js';
import { Request } from './request.js';
import { Response } from './response.js';

/** A server that refuses lists starts to send the whole file for each, so few go out together. */
const LISTS_AT_ONCE = 8;
/** With fewer lists waiting for each open connection, they finish before a new one is up to speed. */
const LISTS_WORTH_A_CONNECTION = 3;

/** Turns what the queues hold into requests, as the limits allow, and runs those. */
export class Dispatcher {
  readonly #origin: Origin;
  readonly #extents: Extents;
  readonly #policy: () => Policy;
  /** The queues that hold anything. Those that a read waits for go first. */
  readonly #urgent = new Set<Queue>();
  readonly #later = new Set<Queue>();
  readonly #running = new Map<Request, Queue>();
  readonly #paused = new Set<Queue>();

  constructor(origin: Origin, extents: Extents, policy: () => Policy) {
    this.#origin = origin;
    this.#extents = extents;
    this.#policy = policy;
  }

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  /** How many bytes wait behind the request that is bringing `extent`, or with it in its queue. */
  backlogOf({ owner }: Extent): number {
    const queue = owner instanceof Request ? this.#running.get(owner) : owner;
    return queue instanceof Queue ? queue.bytes : 0;
  }

  /** Puts an extent in `queue`, and takes it out of any other. */
  enqueue(extent: Extent, queue: Queue): void {
    if (extent.owner instanceof Queue) extent.owner.delete(extent);
    extent.owner = queue;
    queue.add(extent);
    if (!this.#urgent.has(queue)) this.#later.add(queue);
  }

  prioritize(queue: Queue): void {
    if (this.#later.delete(queue)) this.#urgent.add(queue);
  }

  /** Starts every request that may start. */
  dispatch(): void {
    if (this.#urgent.size + this.#later.size === 0) return;
    const policy = this.#policy();
    for (const queues of [this.#urgent, this.#later]) {
      for (const queue of queues) {
        while (queue.extents.size > 0 && queue.mayStart(policy)) {
          if (!this.#startNext(queue, policy)) break;
        }
        if (queue.extents.size === 0) queues.delete(queue);
        if (this.#running.size >= policy.maxRequests) return;
      }
    }
  }

  cancel(request: Request, reason: unknown = new Error('The request is not needed.')): void {
    request.response.abort(reason);
    this.#finish(request, { error: reason });
  }

  /** Ends the long response of `queue`, now or after the piece in progress. */
  closeQueue(queue: Queue): void {
    queue.isClosed = true;
    this.#takePaused(queue)?.abort();
  }

  close(reason: unknown): void {
    this.#urgent.clear();
    this.#later.clear();
    for (const queue of this.#paused) this.closeQueue(queue);
    for (const request of this.#running.keys()) this.cancel(request, reason);
  }

  /** Starts a request for the front of `queue`, and tells whether the limits allowed that. */
  #startNext(queue: Queue, policy: Policy): boolean {
    const open = this.#running.size + this.#paused.size - (queue.paused ? 1 : 0);
    if (open >= policy.maxRequests && this.isBusy) return false;
    const [first] = queue.extents as Iterable<Extent> as [Extent];
    // Responses that may stay paused are kept to half of the cap, so that they never block a read.
    const hasRoom = first.scan?.isSteady || open + 1 <= policy.maxRequests / 2;
    const mayBeLong = policy.connections === 1 && hasRoom && !this.#origin.isForwardOnly;
    const reach = mayBeLong && !queue.isClosed ? (first.scan?.end ?? 0) : 0;
    // A long response takes on little at a time, which leaves the rest to any connection that is added.
    const pieceBytes = policy.pieceBytes / (reach > first.end ? 4 : 1);
    const ranges = this.#plan(queue, first, { ...policy, pieceBytes });
    if (ranges.length > 1 && !this.#maySendList(queue, ranges.length, policy)) return false;

    const response = this.#responseFor(queue, ranges, reach, policy);
    const own = ranges.flatMap((range) => [
      ...[...this.#extents.overlapping(range)].filter((extent) => queue.extents.has(extent)),
      ...this.#extents.cover(range),
    ]);
    const request = new Request(ranges, own, response, this.#extents);
    for (const extent of own) {
      queue.delete(extent);
      extent.owner = request;
    }
    const load = first.scan ? 1 : Math.min(1, request.remaining / (2 * policy.roundTripBytes));
    this.#start(request, queue, load, policy);
    return true;
  }

  #maySendList(queue: Queue, length: number, { connections }: Policy): boolean {
    const lists = [...this.#running.keys()].filter(({ isList }) => isList).length;
    const waiting = queue.extents.size / length;
    const isWorthIt =
      lists === 0 || connections > 1 || waiting >= LISTS_WORTH_A_CONNECTION * queue.loads.size;
    return isWorthIt && lists < LISTS_AT_ONCE;
  }

  #plan(queue: Queue, first: Extent, policy: Policy): ByteRange[] {
    const { scan } = first;
    // A paused response that is resumed must reach the end of its piece.
    const { paused } = queue;
    const end = paused && first.end <= paused.end ? paused.end : Infinity;
    const wanted = takeWhile(queue.extents, (it) => it.scan === scan && it.end <= end);
    if (scan) {
      // Going round every scrap that earlier reads have left would take a request for each.
      return nextRequest(wanted, { ...policy, maxRanges: 1 }, () => true);
    }
    const limits = queue.kind === 'retry' ? { ...policy, maxRanges: 1, mergeGap: 0 } : policy;
    return nextRequest(wanted, limits, (gap) => this.#extents.lacks(gap));
  }

  /** Resumes the queue's paused response, or else sends a request, which may ask as far as `reach`. */
  #responseFor(queue: Queue, ranges: ByteRange[], reach: number, policy: Policy): Response {
    const paused = this.#takePaused(queue);
    const [{ start, end }] = ranges as [ByteRange];
    if (paused && ranges.length === 1 && end <= paused.end) {
      const skipped = start - paused.position;
      if (skipped >= 0 && skipped <= policy.mergeGap) return paused;
    }
    paused?.abort();
    if (reach <= end) return new Response(this.#origin, ranges);

    const others = [...this.#extents.overlapping({ start: end, end: reach })].filter(
      (extent) => !queue.extents.has(extent),
    );
    const obstacle = mergeRanges(others).find(
      (range) => lengthOf(range) > policy.mergeGap || range.end >= reach,
    );
    return new Response(this.#origin, [{ start, end: Math.max(end, obstacle?.start ?? reach) }]);
  }

  #start(request: Request, queue: Queue, load: number, { blockSize }: Policy): void {
    const receive = (offset: number, bytes: Uint8Array): void => {
      request.receive(offset, bytes);
      // Finish a nearly complete response before waking reads, so that the next finds its connection free.
      if (request.remaining >= blockSize) request.wake();
    };
    const onEnd = (failure?: { error: unknown }): void => {
      if (this.#running.has(request)) {
        if (!failure && request.isList) this.#requeue(request);
        else if (!failure) this.#pauseOrAbort(request, queue);
        this.#finish(request, failure);
      }
      this.dispatch();
    };
    this.#running.set(request, queue);
    queue.loads.set(request, load);
    request.response.readTo(request.end, receive).then(
      () => onEnd(),
      (error: unknown) => onEnd({ error }),
    );
  }

  #finish(request: Request, failure?: { error: unknown }): void {
    this.#running.get(request)?.loads.delete(request);
    this.#running.delete(request);
    request.stop(failure);
  }

  #pauseOrAbort({ response, end }: Request, queue: Queue): void {
    if (response.position >= response.end) return;
    const goesOn = response.position === end && !queue.isClosed && !queue.paused;
    if (!goesOn || this.#policy().connections > 1) return response.abort();
    queue.paused = response;
    this.#paused.add(queue);
  }

  #takePaused(queue: Queue): Response | undefined {
    const { paused } = queue;
    queue.paused = undefined;
    this.#paused.delete(queue);
    return paused;
  }

  /** Passes on what a list has left out to plain requests, which resume and retry. */
  #requeue(list: Request): void {
    const singles = new Queue(this.#origin.takesLists ? 'retry' : 'batch');
    for (const extent of [...list.unfilled].sort((a, b) => a.start - b.start)) {
      if (extent.claims > 0) this.enqueue(extent, singles);
      else this.#extents.delete(extent);
    }
    list.unfilled.clear();
    this.prioritize(singles);
  }
}

function* takeWhile<T>(items: Iterable<T>, test: (item: T) => boolean): Iterable<T> {
  for (const item of items) {
    if (!test(item)) return;
    yield item;
  }
}
