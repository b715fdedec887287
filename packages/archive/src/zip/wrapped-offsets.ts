// The Archive Utility of macOS wrote zips over 4 GiB without Zip64, and kept only the low 32 bits of
// each offset and size. Its directory is in the order of the file, which gives the offsets back.
import { type Input, readUpTo } from '../input.js';
import type { EndRecord } from './end-record.js';
import { HEADER_BYTES, headerLength } from './record.js';

const WRAP = 2 ** 32;
/** Each costs a search of the file. */
const MAX_HIDDEN_WRAPS = 64;

/** The directory lies 4 GiB or more beyond where the end record says. */
export function hasWrapped({ isZip64, prefixBytes }: EndRecord): boolean {
  return !isZip64 && prefixBytes >= WRAP;
}

/** Corrects `starts` in place. `lengths` are the entries' stated compressed sizes. */
export async function unwrapOffsets(
  input: Input,
  { directory }: EndRecord,
  starts: Float64Array,
  lengths: Float64Array,
): Promise<void> {
  // Each entry is at the first place after the one before that has its offset's low bits.
  let previousEnd = 0;
  starts.forEach((start, index) => {
    const unwrapped = start + WRAP * Math.ceil((previousEnd - start) / WRAP);
    starts[index] = unwrapped;
    previousEnd = unwrapped + (lengths[index] ?? 0);
  });

  // An entry of over 4 GiB hides a wrap, and those behind it are not where they were just put.
  const hidden = Math.floor((directory.start - previousEnd) / WRAP);
  for (let left = Math.min(hidden, MAX_HIDDEN_WRAPS); left > 0; left--) {
    const moved = starts.subarray(await findFirstMisplaced(input, starts));
    moved.set(moved.map((start) => start + WRAP));
  }
}

async function findFirstMisplaced(input: Input, starts: Float64Array): Promise<number> {
  let low = 0;
  let high = starts.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const header = await readUpTo(input.cache, starts[middle] ?? 0, HEADER_BYTES);
    if (headerLength(header) === undefined) high = middle;
    else low = middle + 1;
  }
  return low;
}
