// Two things that a header leaves open, and that only the blocks after it can settle.
import { BLOCK_BYTES, isHeader, isZeros } from './header.js';

const STEP_BYTES = 128 * BLOCK_BYTES;

export interface TarBytes {
  /** Gives `length` bytes at `offset`, or as many as there are. Offsets never go back. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Whether the last byte is just before `offset`. It is asked after a read there gave nothing. */
  endsAt(offset: number): boolean;
}

/**
 * Whether the block of zeros before `offset` ends the tar, or is a header that was wiped. Two such
 * blocks end it. So does one, if nothing that follows looks like more of a tar.
 */
export async function endsAfterZeros(tar: TarBytes, offset: number): Promise<boolean> {
  if (isZeros(await tar.read(offset, BLOCK_BYTES))) return true;
  // Many kinds of file start with zeros.
  if (offset === BLOCK_BYTES) return false;
  for (let isPadded = false; ; offset += STEP_BYTES) {
    const bytes = await tar.read(offset, STEP_BYTES);
    for (let at = 0; at < bytes.length; at += BLOCK_BYTES) {
      const block = bytes.subarray(at, at + BLOCK_BYTES);
      isPadded = block[BLOCK_BYTES - 1] === 0;
      if (isHeader(block) || (isPadded && isZeros(block))) return false;
    }
    // A member's body ends with padding, as a rule.
    if (bytes.length < STEP_BYTES) return !isPadded;
  }
}

/**
 * Where the header after a folder is, if only a slash marks that as one and it states a size. V7
 * wrote the size of the folder's own file there, and no body, but other writers add the body.
 */
export async function nextAfterFolder(
  tar: TarBytes,
  start: number,
  bodyEnd: number,
): Promise<number | undefined> {
  const block = await tar.read(start, BLOCK_BYTES);
  if (block.length < BLOCK_BYTES || isHeader(block)) return start;
  if (!isZeros(block)) return bodyEnd;
  // The zeros are either a body or the end of the tar.
  return isHeader(await tar.read(bodyEnd, BLOCK_BYTES)) ? bodyEnd : undefined;
}
