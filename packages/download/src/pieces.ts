import { crc32 } from 'node:zlib';
import type { ByteRange } from '@core/readseeker';

/** A run of bytes that has been written, with their CRC-32. */
export interface Piece extends ByteRange {
  readonly crc32: number;
}

/** What a partial file holds: sorted, disjoint pieces. Nothing here does I/O. */
export class Pieces {
  readonly #list: Piece[];

  constructor(list: readonly Piece[] = []) {
    this.#list = [...list];
  }

  get list(): readonly Piece[] {
    return this.#list;
  }

  get bytes(): number {
    return this.#list.reduce((sum, { start, end }) => sum + (end - start), 0);
  }

  has(offset: number): boolean {
    return this.#list.some(({ start, end }) => start <= offset && offset < end);
  }

  /** The ranges between `start` and `end` that no piece covers. */
  holes(start: number, end: number): ByteRange[] {
    const holes: ByteRange[] = [];
    let position = start;
    for (const piece of this.#list) {
      if (piece.start >= end) break;
      if (piece.start > position) holes.push({ start: position, end: piece.start });
      position = Math.max(position, piece.end);
    }
    if (position < end) holes.push({ start: position, end });
    return holes;
  }

  /** Notes that `chunk` has been written at `offset`. Bytes that were there already count once. */
  add(offset: number, chunk: Uint8Array): void {
    for (const { start, end } of this.holes(offset, offset + chunk.length)) {
      const bytes = chunk.subarray(start - offset, end - offset);
      const index = this.#list.findLastIndex((piece) => piece.end <= start);
      const previous = this.#list[index];
      if (previous?.end === start) {
        this.#list[index] = { start: previous.start, end, crc32: crc32(bytes, previous.crc32) };
      } else {
        this.#list.splice(index + 1, 0, { start, end, crc32: crc32(bytes) });
      }
    }
  }
}
