import type { Sizes } from './plan/sizes.js';
import type { Request } from './request.js';

/** A server that refuses lists starts to send the whole file for each, so few go out together. */
const LISTS_AT_ONCE = 8;

/** A set that can be emptied from the front. A plain one looks past all that it has lost each time. */
class Line<T> extends Set<T> {
  readonly #rest = this.values();
  #first: T | undefined;

  get first(): T | undefined {
    if (this.size === 0) return undefined;
    // An iterator sees later additions for as long as it has not reached the end.
    while (this.#first === undefined || !this.has(this.#first))
      this.#first = this.#rest.next().value;
    return this.#first;
  }
}

/** Decides when requests go out: first those that a read is waiting for, then the rest in order. */
export class Queue {
  readonly #running = new Set<Request>();
  readonly #urgent = new Line<Request>();
  readonly #later = new Line<Request>();

  /** How many requests are under way or waiting. */
  get size(): number {
    return this.#running.size + this.#urgent.size + this.#later.size;
  }

  get all(): Request[] {
    return [...this.#running, ...this.#urgent, ...this.#later];
  }

  isRunning(request: Request): boolean {
    return this.#running.has(request);
  }

  add(request: Request): void {
    this.#later.add(request);
  }

  hurry(request: Request): void {
    if (this.#later.delete(request)) this.#urgent.add(request);
  }

  /** Tells whether it was there. */
  delete(request: Request): boolean {
    return [this.#running, this.#urgent, this.#later].some((set) => set.delete(request));
  }

  /** Takes the next request that may start, and counts it as running. */
  take(sizes: Sizes): Request | undefined {
    const request = this.#urgent.first ?? this.#later.first;
    if (!request || !this.#hasRoomFor(request, sizes)) return undefined;
    this.delete(request);
    this.#running.add(request);
    return request;
  }

  #hasRoomFor(request: Request, { requests, connections, minPiece }: Sizes): boolean {
    const running = [...this.#running];
    if (running.length >= requests) return false;
    if (request.isList && running.filter(({ isList }) => isList).length >= LISTS_AT_ONCE) {
      return false;
    }
    // Short requests wait for round trips, and gain from going together. Long ones share the link.
    const load = running.reduce((sum, { bytes }) => sum + Math.min(1, bytes / minPiece), 0);
    return Math.round(load) < connections || this.#urgent.has(request);
  }
}
