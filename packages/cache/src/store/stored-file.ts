import { mergeRanges, type PartStore } from '@core/ranges';
import type { ByteRange } from '@core/readseeker';
import { PAGE_BYTES } from './page-format.js';
import type { PageAddress, PagePool } from './page-pool.js';

/** How far ahead the store is searched for the end of a gap, and so the longest single fetch. */
const SEARCH_BYTES = 16 * 1024 * 1024;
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
  readonly #id: string;
  readonly #size: number;

  constructor(pool: PagePool, id: string, size: number) {
    this.#pool = pool;
    this.#id = id;
    this.#size = size;
  }

  /** Whether the range lies within one page, and that page is in memory. */
  isInLoadedPage(start: number, end: number): boolean {
    const slice = this.#sliceAt(start, end);
    return slice.offset + slice.end === end && this.#pool.peek(slice) !== undefined;
  }

  /** A copy of the first bytes of the range, if memory holds any. */
  peek(start: number, end: number): Uint8Array | undefined {
    const slice = this.#sliceAt(start, end);
    return firstBytes(this.#pool.peek(slice), slice);
  }

  /** A copy of the first bytes of the range, if memory or the store holds any. */
  async read(start: number, end: number): Promise<Uint8Array | undefined> {
    for await (const { slice, parts } of this.#load(start, end)) return firstBytes(parts, slice);
    return undefined;
  }

  /** As `read`, but where the first bytes are not held, it tells up to where to fetch. */
  async readOrFindGap(start: number, end: number): Promise<Uint8Array | number> {
    let gapEnd = start;
    for await (const { slice, parts } of this.#load(start, Math.min(end, start + SEARCH_BYTES))) {
      const bytes = gapEnd === start && firstBytes(parts, slice);
      if (bytes) return bytes;
      for (const gap of gapsIn(parts, slice)) {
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
    for await (const { slice, parts } of this.#load(start, end)) gaps.push(...gapsIn(parts, slice));
    return mergeRanges(gaps);
  }

  /** Copies `bytes` at once, and resolves when the store can take more. */
  add(start: number, bytes: Uint8Array): Promise<void> {
    for (const slice of this.#slices(start, start + bytes.length)) {
      const from = slice.offset - start;
      this.#pool.add(slice, slice.start, bytes.subarray(from + slice.start, from + slice.end));
    }
    return this.#pool.whenReady();
  }

  /** Each page of the range in turn, while the next are loading. */
  async *#load(
    start: number,
    end: number,
  ): AsyncIterable<{ slice: Slice; parts: PartStore | undefined }> {
    const slices = this.#slices(start, end);
    const queue: { slice: Slice; loading: Promise<PartStore | undefined> | PartStore }[] = [];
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
      yield { slice: next.slice, parts: await next.loading };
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
      key: `${this.#id}-${index}`,
      length: Math.min(PAGE_BYTES, this.#size - offset),
      offset,
      start: start - offset,
      end: Math.min(PAGE_BYTES, end - offset),
    };
  }
}

function firstBytes(parts: PartStore | undefined, slice: Slice): Uint8Array | undefined {
  if (!parts) return undefined;
  const end = parts.missing(slice)[0]?.start ?? slice.end;
  return end > slice.start ? parts.extract({ start: slice.start, end }) : undefined;
}

/** As offsets in the file. */
function gapsIn(parts: PartStore | undefined, slice: Slice): ByteRange[] {
  const gaps = parts?.missing(slice) ?? [slice];
  return gaps.map(({ start, end }) => ({ start: slice.offset + start, end: slice.offset + end }));
}
