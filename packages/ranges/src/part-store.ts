import { asBytes } from '@core/readseeker/internal';
import { type ByteRange, type Bytes, type Offset } from '@core/readseeker/pure';
import { checkedOffset, checkedRange, type OffsetRange } from './checks.js';
import { mergeRanges, rangeDelta } from './range-set.js';

/** No piece crosses a page, which bounds what one `add` has to shift and one `delete` to copy. */
const PAGE_BYTES = 16 * 1024;

interface Piece extends ByteRange {
  readonly bytes: Uint8Array;
}

/** Parts of one version of a file, in memory. Bytes are copied on the way in and on the way out. */
export class PartStore {
  /** Each page's pieces, sorted and disjoint. Neighbours are joined only on the way out. */
  readonly #pages = new Map<number, Piece[]>();
  #byteLength = 0;

  /** How many bytes are held. */
  get byteLength(): number {
    return this.#byteLength;
  }

  /** What is held, sorted, with parts that overlap or touch as one range. */
  get ranges(): ByteRange[] {
    return mergeRanges([...this.#pages.values()].flat());
  }

  /** Stores `bytes` at offset `start`. Where it overlaps what is held, the held bytes stay. */
  add(start: Offset, bytes: Bytes): void {
    const offset = checkedOffset(start);
    const view = asBytes(bytes, 'bytes');
    const part = { start: offset, end: offset + view.length, bytes: view };
    for (const gap of this.missing(part)) this.#insert(part, gap);
  }

  has(range: OffsetRange): boolean {
    return this.missing(range).length === 0;
  }

  /** The stretches of `range` that are not held. */
  missing(range: OffsetRange): ByteRange[] {
    return rangeDelta([range], this.#overlapping(checkedRange(range)));
  }

  /** The bytes of `range`, or `undefined` unless every one of them is held. */
  extract(range: OffsetRange): Uint8Array | undefined {
    const wanted = checkedRange(range);
    const pieces = this.#overlapping(wanted);
    if (rangeDelta([wanted], pieces).length > 0) return undefined;
    const bytes = new Uint8Array(wanted.end - wanted.start);
    for (const piece of pieces) {
      bytes.set(bytesWithin(piece, wanted), Math.max(0, piece.start - wanted.start));
    }
    return bytes;
  }

  /** Forgets the bytes of `range`, and frees their memory. */
  delete(range: OffsetRange): void {
    for (const piece of this.#overlapping(checkedRange(range))) {
      this.#remove(piece);
      for (const rest of rangeDelta([piece], [range])) this.#insert(piece, rest);
    }
  }

  #insert(from: Piece, range: ByteRange): void {
    for (let start = range.start; start < range.end; ) {
      const page = pageOf(start);
      const end = Math.min(range.end, (page + 1) * PAGE_BYTES);
      // Not `slice`, which on a Buffer does not copy.
      const bytes = new Uint8Array(bytesWithin(from, { start, end }));
      const pieces = this.#pages.get(page) ?? [];
      pieces.splice(indexAt(pieces, start), 0, { start, end, bytes });
      this.#pages.set(page, pieces);
      this.#byteLength += bytes.length;
      start = end;
    }
  }

  #remove({ start, bytes }: Piece): void {
    const pieces = this.#pages.get(pageOf(start)) ?? [];
    pieces.splice(indexAt(pieces, start), 1);
    if (pieces.length === 0) this.#pages.delete(pageOf(start));
    this.#byteLength -= bytes.length;
  }

  /** In no particular order. */
  #overlapping(range: ByteRange): Piece[] {
    const first = pageOf(range.start);
    const length = pageOf(range.end) - first + 1;
    // A range may span far more pages than are held.
    const pages =
      length < this.#pages.size
        ? Array.from({ length }, (_, at) => first + at)
        : this.#pages.keys();
    const found: Piece[] = [];
    for (const page of pages) {
      const pieces = this.#pages.get(page) ?? [];
      for (let at = indexAt(pieces, range.start); at < pieces.length; at++) {
        const piece = pieces[at];
        if (!piece || piece.start >= range.end) break;
        found.push(piece);
      }
    }
    return found;
  }
}

function pageOf(offset: number): number {
  return Math.floor(offset / PAGE_BYTES);
}

/** The index of the first piece that ends after `offset`. */
function indexAt(pieces: readonly Piece[], offset: number): number {
  let low = 0;
  let high = pieces.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((pieces[middle] as Piece).end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}

function bytesWithin({ start, bytes }: Piece, range: ByteRange): Uint8Array {
  return bytes.subarray(Math.max(0, range.start - start), range.end - start);
}
