import type { Extent } from './extents.js';
import type { Response } from './response.js';
import type { Policy } from './plan/policy.js';

/** A shorter extent counts as this long, since it may take a request by itself. */
const MIN_TURN_BYTES = 16 * 1024;

/**
 * The extents of one transfer that no request has taken yet, in the order in which they are wanted.
 * A transfer is a batch of reads, a long read, one reader's read-ahead, or all that is prefetched.
 */
export class Queue {
  readonly #extents = new Set<Extent>();
  /** The total length of its extents. */
  bytes = 0;
  /** How many connections its requests keep busy. A short request mostly waits, and counts for less. */
  readonly loads = new Map<object, number>();
  /** A long response that has delivered its piece, and is paused until the next one is wanted. */
  paused: Response | undefined;
  isClosed = false;
  /** A batch holds reads that were made together. A retry sends no lists, and fetches no surplus. */
  readonly kind: 'ordered' | 'batch' | 'retry';

  constructor(kind: Queue['kind'] = 'ordered') {
    this.kind = kind;
  }

  get extents(): ReadonlySet<Extent> {
    return this.#extents;
  }

  add(extent: Extent): void {
    this.#extents.add(extent);
    this.bytes += extent.end - extent.start;
  }

  delete(extent: Extent): void {
    if (this.#extents.delete(extent)) this.bytes -= extent.end - extent.start;
  }

  mayStart({ connections, maxRanges }: Policy): boolean {
    // Without lists, only a request each gets waiting reads their bytes in one round trip.
    if (this.kind === 'retry' || (this.kind === 'batch' && maxRanges === 1)) return true;
    let load = 0;
    for (const share of this.loads.values()) load += share;
    return load < connections;
  }

  /** Whether at most `bytes` come before `extent`. */
  isNearFront(extent: Extent, bytes: number): boolean {
    for (const other of this.extents) {
      if (other === extent || bytes < 0) break;
      bytes -= Math.max(MIN_TURN_BYTES, other.end - other.start);
    }
    return bytes >= 0;
  }

  /** Whether a request for more would go out at once. */
  isIdle(policy: Policy): boolean {
    return this.extents.size === 0 && this.mayStart(policy);
  }
}
