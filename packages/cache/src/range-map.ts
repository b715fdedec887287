import type { ByteRange } from '@core/readseeker';

/** Inserting moves at most this many items, however many there are. */
const MAX_BUCKET = 512;

/** Disjoint ranges, sorted by offset. */
export class RangeMap<T extends ByteRange> {
  /** None is empty. */
  readonly #buckets: T[][] = [];

  /** Those that overlap `range`, in order. The map must not change meanwhile. */
  *overlapping({ start, end }: ByteRange): Generator<T, void> {
    for (let [at, index] = this.#find(start); at < this.#buckets.length; at++, index = 0) {
      const bucket = this.#buckets[at] as T[];
      for (; index < bucket.length; index++) {
        const item = bucket[index] as T;
        if (item.start >= end) return;
        yield item;
      }
    }
  }

  /** The one that holds `offset`. */
  at(offset: number): T | undefined {
    const [at, index] = this.#find(offset);
    const item = this.#buckets[at]?.[index];
    return item && item.start <= offset ? item : undefined;
  }

  add(item: T): void {
    const [at, index] = this.#find(item.start);
    const bucket = this.#buckets[at];
    if (!bucket) return void this.#buckets.push([item]);
    bucket.splice(index, 0, item);
    if (bucket.length > MAX_BUCKET) this.#buckets.splice(at + 1, 0, bucket.splice(MAX_BUCKET / 2));
  }

  delete(item: T): void {
    const [at, index] = this.#find(item.start);
    const bucket = this.#buckets[at];
    if (bucket?.[index] !== item) return;
    bucket.splice(index, 1);
    if (bucket.length === 0) this.#buckets.splice(at, 1);
  }

  clear(): void {
    this.#buckets.length = 0;
  }

  /** The bucket and the index of the first item that ends after `offset`, or the place after the last. */
  #find(offset: number): [number, number] {
    const after = firstWhere(this.#buckets, (bucket) => (bucket.at(-1) as T).end > offset);
    const at = Math.max(0, Math.min(after, this.#buckets.length - 1));
    return [at, firstWhere(this.#buckets[at] ?? [], ({ end }) => end > offset)];
  }
}

/** A binary search, for a test that fails up to some index and holds from there on. */
function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) high = middle;
    else low = middle + 1;
  }
  return low;
}
