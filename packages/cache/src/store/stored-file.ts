import { mergeRanges } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import { concatenate, type Page, totalLength } from './page.js';
import { PAGE_BYTES } from './page-format.js';
import { type FileIds, type PageAddress, type PagePool, pageKey } from './page-pool.js';

/** How far the store is searched for the end of a gap while a reader waits. */
export const SEARCH_BYTES = 16 * 1024 * 1024;
/** Fewer held bytes than this, between two gaps, are not worth a round trip of their own. */
const BRIDGED_BYTES = 16 * 1024;
/** Pages being loaded at once: at first, and as a search goes on. */
const FIRST_LOADS = 4;
const MAX_LOADS = 32;

/** The part of a range that lies in one page. `start` and `end` count from the page's `offset`. */
interface Slice extends PageAddress, ByteRange {
  readonly offset: number;
}

/** What is held of one version of one file. Ranges must lie within the file. */
export class StoredFile {
  readonly #pool: PagePool;
  readonly #ids: FileIds;
  readonly #size: number;

  constructor(pool: PagePool, ids: FileIds, size: number) {
    this.#pool = pool;
    this.#ids = ids;
    this.#size = size;
  }

  get id(): string {
    return this.#ids.id;
  }

  /** Whether the range lies within one page, and that page is in memory. */
  isInLoadedPage(start: number, end: number): boolean {
    const slice = this.#sliceAt(start, end);
    return slice.offset + slice.end === end && this.#pool.peek(slice) !== undefined;
  }

  /** Views of the whole range, if memory holds all of it. They must not be changed. */
  views(start: number, end: number): Uint8Array[] | undefined {
    let views: Uint8Array[] = [];
    for (let position = start; position < end; ) {
      const slice = this.#sliceAt(position, end);
      const found = this.#pool.peek(slice)?.views(slice);
      if (!found || totalLength(found) < slice.end - slice.start) return undefined;
      views = views.length > 0 ? views.concat(found) : found;
      position = slice.offset + slice.end;
    }
    return views;
  }

  /** A copy of the first bytes of the range, if memory holds any. */
  peek(start: number, end: number): Uint8Array | undefined {
    const slice = this.#sliceAt(start, end);
    return firstBytes(this.#pool.peek(slice), slice);
  }

  /** A copy of the first bytes of the range, if memory or the store holds any. */
  async read(start: number, end: number): Promise<Uint8Array | undefined> {
    for await (const { slice, page } of this.#load(start, end)) return firstBytes(page, slice);
    return undefined;
  }

  /** As `read`, but where the first bytes are not held, it tells up to where to fetch. */
  async readOrFindGap(
    start: number,
    end: number,
    signal: AbortSignal,
    searchBytes = SEARCH_BYTES,
  ): Promise<Uint8Array | number> {
    let gapEnd = start;
    for await (const { slice, page } of this.#load(start, Math.min(end, start + searchBytes))) {
      signal.throwIfAborted();
      const bytes = gapEnd === start && firstBytes(page, slice);
      if (bytes) return bytes;
      for (const gap of gapsIn(page, slice)) {
        if (gap.start - gapEnd >= BRIDGED_BYTES) return gapEnd;
        gapEnd = gap.end;
      }
      if (slice.offset + slice.end - gapEnd >= BRIDGED_BYTES) break;
    }
    return gapEnd;
  }

  /** The stretches of the range that neither memory nor the store holds. */
  async missing(start: number, end: number): Promise<ByteRange[]> {
    const gaps: ByteRange[] = [];
    for await (const { slice, page } of this.#load(start, end)) gaps.push(...gapsIn(page, slice));
    return mergeRanges(gaps);
  }

  /** Copies `bytes` at once. Gives something to wait for if the store can take no more for now. */
  add(start: number, bytes: Uint8Array): Promise<void> | undefined {
    for (const slice of this.#slices(start, start + bytes.length)) {
      const from = slice.offset - start;
      const run = {
        start: slice.start,
        bytes: bytes.subarray(from + slice.start, from + slice.end),
      };
      this.#pool.add(slice, run);
    }
    return this.#pool.whenReady();
  }

  /** Empties every page that the ranges touch: in memory at once, and then in the store. */
  async evict(ranges: readonly ByteRange[]): Promise<void> {
    const indexes = ranges
      .filter(({ start, end }) => start < end)
      .map(({ start, end }) => ({
        start: Math.floor(start / PAGE_BYTES),
        end: Math.ceil(end / PAGE_BYTES),
      }));
    await this.#pool.evict({ file: this.#ids, indexes: mergeRanges(indexes) });
  }

  /** Each page of the range in turn, while the next are loading. */
  async *#load(
    start: number,
    end: number,
  ): AsyncIterable<{ slice: Slice; page: Page | undefined }> {
    const slices = this.#slices(start, end);
    const queue: { slice: Slice; loading: Promise<Page | undefined> | Page }[] = [];
    for (let loads = FIRST_LOADS; ; loads = Math.min(2 * loads, MAX_LOADS)) {
      while (queue.length < loads) {
        const { value: slice } = slices.next();
        if (!slice) break;
        const held = this.#pool.peek(slice);
        // What memory lacks of a page, another process may have stored since it was loaded.
        queue.push({ slice, loading: held?.has(slice) ? held : this.#pool.load(slice) });
      }
      const next = queue.shift();
      if (!next) return;
      yield { slice: next.slice, page: await next.loading };
    }
  }

  *#slices(start: number, end: number): Generator<Slice, undefined> {
    for (let position = start; position < end; ) {
      const slice = this.#sliceAt(position, end);
      yield slice;
      position = slice.offset + slice.end;
    }
  }

  #sliceAt(start: number, end: number): Slice {
    const index = Math.floor(start / PAGE_BYTES);
    const offset = index * PAGE_BYTES;
    return {
      file: this.#ids,
      index,
      key: pageKey(this.#ids.id, index),
      length: Math.min(PAGE_BYTES, this.#size - offset),
      offset,
      start: start - offset,
      end: Math.min(PAGE_BYTES, end - offset),
    };
  }
}

function firstBytes(page: Page | undefined, slice: Slice): Uint8Array | undefined {
  const views = page?.views(slice);
  return views?.length ? concatenate(views) : undefined;
}

/** As offsets in the file. */
function gapsIn(page: Page | undefined, slice: Slice): ByteRange[] {
  const gaps = page?.gaps(slice) ?? [slice];
  return gaps.map(({ start, end }) => ({ start: slice.offset + start, end: slice.offset + end }));
}
