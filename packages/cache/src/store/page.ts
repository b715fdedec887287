import type { ByteRange } from '@core/readseeker';

/** Roughly the memory that the objects around a page take, and those around each of its pieces. */
const OVERHEAD_BYTES = 512;

/** Consecutive bytes of a page. `start` counts from the start of the page. */
export interface Run {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** Whichever bytes of one page are in memory. Offsets count from the start of the page. */
export class Page {
  readonly #length: number;
  /** Sorted and disjoint. They are never written to, so a view of one stays right. */
  #pieces: Run[] = [];
  #byteLength = 0;

  constructor(length: number) {
    this.#length = length;
  }

  get isFull(): boolean {
    return this.#byteLength === this.#length;
  }

  get memoryBytes(): number {
    return this.#byteLength + (1 + this.#pieces.length) * OVERHEAD_BYTES;
  }

  /** What is held, with pieces that touch joined. */
  get runs(): Run[] {
    const runs: Run[] = [];
    let reached = 0;
    for (const { start } of this.#pieces) {
      if (start < reached) continue;
      const bytes = join(this.views({ start, end: this.#length }));
      runs.push({ start, bytes });
      reached = start + bytes.length;
    }
    return runs;
  }

  /** Copies those of the bytes that are not yet held. */
  add({ start, bytes }: Run): void {
    for (const gap of this.gaps({ start, end: Math.min(start + bytes.length, this.#length) })) {
      // Not `slice`, which on a Buffer does not copy.
      const copy = new Uint8Array(bytes.subarray(gap.start - start, gap.end - start));
      this.#pieces.splice(this.#indexAt(gap.start), 0, { start: gap.start, bytes: copy });
      this.#byteLength += copy.length;
    }
    if (this.isFull && this.#pieces.length > 1) this.#pieces = this.runs;
  }

  clear(): void {
    this.#pieces = [];
    this.#byteLength = 0;
  }

  has(range: ByteRange): boolean {
    return this.isFull || this.gaps(range).length === 0;
  }

  /** The stretches of the range that are not held. */
  gaps({ start, end }: ByteRange): ByteRange[] {
    const gaps: ByteRange[] = [];
    for (let index = this.#indexAt(start); start < end; index++) {
      const piece = this.#pieces[index];
      const gapEnd = Math.min(end, piece?.start ?? end);
      if (start < gapEnd) gaps.push({ start, end: gapEnd });
      start = piece ? piece.start + piece.bytes.length : end;
    }
    return gaps;
  }

  /** Views of the range as far as its first gap. They must not be changed. */
  views({ start, end }: ByteRange): Uint8Array[] {
    const views: Uint8Array[] = [];
    for (let index = this.#indexAt(start); start < end; index++) {
      const piece = this.#pieces[index];
      if (!piece || piece.start > start) break;
      views.push(piece.bytes.subarray(start - piece.start, end - piece.start));
      start = piece.start + piece.bytes.length;
    }
    return views;
  }

  /** The index of the first piece that ends after `offset`. */
  #indexAt(offset: number): number {
    let low = 0;
    for (let high = this.#pieces.length; low < high; ) {
      const middle = Math.floor((low + high) / 2);
      const { start, bytes } = this.#pieces[middle] as Run;
      if (start + bytes.length > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

export function totalLength(views: readonly Uint8Array[]): number {
  return views.reduce((sum, { length }) => sum + length, 0);
}

/** Copies `views` one after another into `target`, which is new memory by default. */
export function concatenate(
  views: readonly Uint8Array[],
  target: Uint8Array = new Uint8Array(totalLength(views)),
): Uint8Array {
  let count = 0;
  for (const view of views) {
    target.set(view, count);
    count += view.length;
  }
  return target;
}

/** As `concatenate`, but a single view is not copied. */
export function join(views: readonly Uint8Array[]): Uint8Array {
  return views.length === 1 ? (views[0] as Uint8Array) : concatenate(views);
}
