// The units that the cache works in, and how missing blocks become requests. No I/O.
import type { ByteRange } from '@core/readseeker';

/** About what TCP sends in its first flight, so a block arrives almost as soon as one byte would. */
export const BLOCK_BYTES = 16 * 1024;
/** Bounds how long a read can wait behind other bytes of a request that it shares. */
export const REQUEST_BYTES = 1024 * 1024;
/** Fetching this much that nobody asked for costs less than a round trip, even on a slow link. */
export const NEAR_BYTES = 32 * 1024;

/** The offset of the block that holds `offset`. A block is known by its offset. */
export function alignDown(offset: number): number {
  return offset - (offset % BLOCK_BYTES);
}

export function alignUp(offset: number): number {
  return Math.ceil(offset / BLOCK_BYTES) * BLOCK_BYTES;
}

/** The offsets of the blocks that a range touches. */
export function blocksOf(start: number, end: number): number[] {
  const blocks: number[] = [];
  for (let block = alignDown(start); block < end; block += BLOCK_BYTES) blocks.push(block);
  return blocks;
}

/** What the block at `position` has from there up to `end`. Empty if the file ends before. */
export function viewOf(block: Uint8Array, position: number, end: number): Uint8Array {
  const from = position % BLOCK_BYTES;
  return block.subarray(from, from + end - position);
}

/** Covers `blocks` with few requests. One spans a short gap unless it `isTaken` in part. */
export function planRequests(
  blocks: readonly number[],
  isTaken: (block: number) => boolean,
): ByteRange[] {
  const requests: { start: number; end: number }[] = [];
  for (const start of blocks.toSorted((a, b) => a - b)) {
    const end = start + BLOCK_BYTES;
    const last = requests.at(-1);
    const isNear = last && start - last.end <= NEAR_BYTES && end - last.start <= REQUEST_BYTES;
    if (isNear && !blocksOf(last.end, start).some(isTaken)) last.end = end;
    else requests.push({ start, end });
  }
  // A miss and the read-ahead behind it run just over a whole number of requests.
  const [previous, rest] = requests.slice(-2);
  if (rest && previous?.end === rest.start && rest.end - rest.start <= NEAR_BYTES) {
    previous.end = rest.end;
    requests.pop();
  }
  return requests;
}
