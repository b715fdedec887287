import { type ByteRange, type Source, UnexpectedEofError } from '@core/readseeker';
import type { FileFinder } from './file-finder.js';

/** A reader waits for a fetch that is at most this far behind it, and otherwise starts its own. */
const JOIN_BYTES = 1024 * 1024;
/** Fetches are listed under each region of this size that they touch, so that few are searched. */
const REGION_BYTES = 1024 * 1024;

export interface Chunk {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/**
 * One read of a gap, for all who want its bytes. It moves at the pace of the fastest of them, and
 * adds each chunk to the file, where the slower find it. So it buffers nothing of its own.
 */
export class SharedFetch implements ByteRange {
  /** Where the next chunk begins. */
  start: number;
  readonly end: number;
  /** Of the source that it reads, which need not be the source of every reader. */
  readonly finder: FileFinder;
  readers = 0;
  hasFailed = false;
  /** Whether bytes of its range were evicted, so that it may be bringing the same bad ones. */
  isStale = false;

  readonly #controller = new AbortController();
  readonly #chunks: AsyncIterator<Uint8Array>;
  #pulling: Promise<Chunk> | undefined;

  constructor(source: Source, finder: FileFinder, { start, end }: ByteRange) {
    this.start = start;
    this.end = end;
    this.finder = finder;
    this.#chunks = source.range(start, end, this.#controller)[Symbol.asyncIterator]();
  }

  get isUnderWay(): boolean {
    return this.start < this.end && !this.hasFailed && !this.isStale;
  }

  willSoonBring(position: number): boolean {
    const reach = Math.min(this.end, this.start + JOIN_BYTES);
    return this.isUnderWay && this.start <= position && position < reach;
  }

  /** The next chunk, which all who wait for it share. */
  next(): Promise<Chunk> {
    return (this.#pulling ??= this.#pull());
  }

  /** Frees the request. */
  cancel(): void {
    if (this.start === this.end) return;
    this.#controller.abort();
    this.#chunks.return?.().catch(() => {});
  }

  async #pull(): Promise<Chunk> {
    const { start } = this;
    try {
      const next = await this.#chunks.next();
      if (next.done)
        throw new UnexpectedEofError(`The data ended at byte ${start} of ${this.end}.`);
      const bytes = next.value;
      // Reading to the end keeps the connection.
      if (start + bytes.length === this.end) await this.#chunks.next();
      const file = await this.finder.findForStoring();
      if (!this.isStale) await file?.add(start, bytes);
      this.start += bytes.length;
      this.#pulling = undefined;
      return { start, bytes };
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }
}

/** The fetches of all the sources of one cache, by the file and the place that they are for. */
export class Fetches {
  readonly #byRegion = new Map<string, Set<SharedFetch>>();
  readonly #regionsOf = new Map<SharedFetch, string[]>();

  add(fileId: string, fetch: SharedFetch): void {
    const regions = regionsOf(fileId, fetch);
    this.#regionsOf.set(fetch, regions);
    for (const region of regions) {
      this.#byRegion.set(region, (this.#byRegion.get(region) ?? new Set()).add(fetch));
    }
  }

  delete(fetch: SharedFetch): void {
    for (const region of this.#regionsOf.get(fetch) ?? []) {
      const fetches = this.#byRegion.get(region);
      fetches?.delete(fetch);
      if (fetches?.size === 0) this.#byRegion.delete(region);
    }
    this.#regionsOf.delete(fetch);
  }

  /** The fetches under way that have yet to bring some of a short range. One may be there twice. */
  overlapping(fileId: string, range: ByteRange): SharedFetch[] {
    const found: SharedFetch[] = [];
    for (const region of regionsOf(fileId, range)) {
      for (const fetch of this.#byRegion.get(region) ?? []) {
        if (overlaps(fetch, range) && fetch.isUnderWay) found.push(fetch);
      }
    }
    return found;
  }

  markStale(fileId: string, ranges: readonly ByteRange[]): void {
    for (const fetch of this.#regionsOf.keys()) {
      if (fetch.finder.file?.id !== fileId) continue;
      fetch.isStale ||= ranges.some((range) => overlaps(fetch, range));
    }
  }
}

function regionsOf(fileId: string, { start, end }: ByteRange): string[] {
  const first = Math.floor(start / REGION_BYTES);
  const length = Math.ceil(end / REGION_BYTES) - first;
  return Array.from({ length }, (_, index) => `${fileId}-${first + index}`);
}

function overlaps(a: ByteRange, b: ByteRange): boolean {
  return a.start < b.end && b.start < a.end;
}
