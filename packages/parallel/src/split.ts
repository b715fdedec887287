// Cuts one long range into requests. No I/O.
import type { ByteRange } from '@core/readseeker';

/** Less than this arrives on one connection before a second has been set up. */
const MIN_PIECE_BYTES = 1024 * 1024;

/** The length of a full piece of a range. A range that is no longer than that stays whole. */
export function pieceLength(length: number, concurrency: number, maxPiece: number): number {
  return Math.min(maxPiece, Math.max(MIN_PIECE_BYTES, Math.ceil(length / concurrency)));
}

export function* split(
  { start, end }: ByteRange,
  concurrency: number,
  maxPiece: number,
): Generator<ByteRange, void> {
  const full = pieceLength(end - start, concurrency, maxPiece);
  // Equal pieces would all end together, and leave the link idle for a round trip each round.
  const isStaggered = end - start > full * concurrency;
  for (let count = 1; start < end; count++) {
    const share = isStaggered ? Math.min(1, count / concurrency) : 1;
    const piece = { start, end: Math.min(end, start + Math.ceil(full * share)) };
    start = piece.end;
    yield piece;
  }
}
