import type { ByteRange } from '@core/readseeker/pure';
import { checkRange } from './checks.js';
import { mergeRanges, rangeDelta } from './range-set.js';

interface Piece extends ByteRange {
  readonly bytes: Uint8Array;
}

/** Parts of one version of a file, in memory. Bytes are copied on the way in and on the way out. */
export class PartStore {
  /** Sorted and disjoint. Neighbours are joined on the way out, so adding never recopies them. */
  readonly #pieces: Piece[] = [];
  #byteLength = 0;

  /** How many bytes are held. */
  get byteLength(): number {
    return this.#byteLength;
  }

  /** What is held, sorted, with parts that overlap or touch as one range. */
  get ranges(): ByteRange[] {
    return mergeRanges(this.#pieces);
  }

  /** Stores `bytes` at offset `start`. Where it overlaps what is held, the held bytes stay. */
  add(start: number, bytes: Uint8Array): void {
    const part = { start, end: start + bytes.length, bytes };
    for (const gap of this.missing(part)) this.#insert(part, gap);
  }

  has(range: ByteRange): boolean {
    return this.missing(range).length === 0;
  }

  /** The stretches of `range` that are not held. */
  missing(range: ByteRange): ByteRange[] {
    return rangeDelta([range], this.#overlapping(range));
  }

  /** The bytes of `range`, or `undefined` unless every one of them is held. */
  extract(range: ByteRange): Uint8Array | undefined {
    if (!this.has(range)) return undefined;
    const bytes = new Uint8Array(range.end - range.start);
    for (const piece of this.#overlapping(range)) {
      bytes.set(bytesWithin(piece, range), Math.max(0, piece.start - range.start));
    }
    return bytes;
  }

  /** Forgets the bytes of `range`, and frees their memory. */
  delete(range: ByteRange): void {
    const pieces = this.#overlapping(range);
    this.#pieces.splice(this.#indexAt(range.start), pieces.length);
    for (const piece of pieces) {
      this.#byteLength -= piece.bytes.length;
      for (const rest of rangeDelta([piece], [range])) this.#insert(piece, rest);
    }
  }

  #insert(from: Piece, range: ByteRange): void {
    // Not `slice`, which on a Buffer does not copy.
    const bytes = new Uint8Array(bytesWithin(from, range));
    this.#pieces.splice(this.#indexAt(range.start), 0, { ...range, bytes });
    this.#byteLength += bytes.length;
  }

  #overlapping(range: ByteRange): Piece[] {
    checkRange(range);
    const first = this.#indexAt(range.start);
    let stop = first;
    while ((this.#pieces[stop]?.start ?? Infinity) < range.end) stop++;
    return this.#pieces.slice(first, stop);
  }

  /** The index of the first piece that ends after `offset`. */
  #indexAt(offset: number): number {
    let [low, high] = [0, this.#pieces.length];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if ((this.#pieces[middle] as Piece).end > offset) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

function bytesWithin({ start, bytes }: Piece, range: ByteRange): Uint8Array {
  return bytes.subarray(Math.max(0, range.start - start), range.end - start);
}
