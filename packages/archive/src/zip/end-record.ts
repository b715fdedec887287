// Finds a zip's directory from the records that end the file (APPNOTE 4.3.14 to 4.3.16). No I/O.
import type { ByteRange } from '@core/readseeker';
import { uint16, uint32, uint64 } from '../fields.js';

export const END_SIGNATURE = 0x06054b50;
export const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_BYTES = 20;
const ZIP64_SIGNATURE = 0x06064b50;
const ZIP64_BYTES = 56;
/** Only encryption makes the record longer, by a few dozen bytes. */
const MAX_ZIP64_BYTES = 512;

export interface EndRecord {
  /** Where the directory is in the file, whatever the record says. */
  readonly directory: ByteRange;
  /** Writers that lack Zip64 let this wrap round at 65,536. */
  readonly entryCount: number;
  /** What to add to the zip's offsets, when something such as a program was put before it. */
  readonly prefixBytes: number;
  /** Whether the record and its comment end the file. */
  readonly isLast: boolean;
  readonly isSplit: boolean;
  readonly isZip64: boolean;
  /** The bytes that it was found in, and their offset. They hold some or all of the directory. */
  readonly tail: Uint8Array;
  readonly tailStart: number;
}

/** `tail` is the end of a file of `size` bytes. */
export function findEndRecord(tail: Uint8Array, size: number): EndRecord | undefined {
  let found: EndRecord | undefined;
  const longestReach = Math.max(0, tail.length - END_BYTES - MAX_COMMENT_BYTES);
  for (let at = tail.length - END_BYTES; at >= (found ? longestReach : 0); at--) {
    at = tail.lastIndexOf(END_SIGNATURE & 0xff, at);
    if (at < 0 || uint32(tail, at) !== END_SIGNATURE) continue;
    const record = parseEndRecord(tail, at, size - tail.length);
    // A comment may hold what looks like a record, so one that reaches over it to the end wins.
    if (record && (record.isLast || !found)) found = record;
  }
  return found;
}

function parseEndRecord(tail: Uint8Array, at: number, tailStart: number): EndRecord | undefined {
  const zip64 = findZip64Record(tail, at);
  const [disk, entryCount, length, offset] =
    zip64 === undefined
      ? [uint16(tail, at + 4), uint16(tail, at + 10), uint32(tail, at + 12), uint32(tail, at + 16)]
      : [
          uint32(tail, zip64 + 16),
          uint64(tail, zip64 + 32),
          uint64(tail, zip64 + 40),
          uint64(tail, zip64 + 48),
        ];
  const commentEnd = at + END_BYTES + uint16(tail, at + 20);
  const isLast = commentEnd === tail.length;
  const end = tailStart + (zip64 ?? at);
  const start = end - length;
  const prefixBytes = start - offset;
  // Four bytes of other data can spell the signature. A record that ends the file is no accident.
  if (!isLast && (commentEnd > tail.length || prefixBytes < 0 || disk !== 0)) return undefined;
  const directory = { start, end };
  const isZip64 = zip64 !== undefined;
  return {
    directory,
    entryCount,
    prefixBytes,
    isLast,
    isSplit: disk !== 0,
    isZip64,
    tail,
    tailStart,
  };
}

/** The locator's own offset is wrong after a prefix, so look for the record that reaches it. */
function findZip64Record(tail: Uint8Array, endAt: number): number | undefined {
  const locator = endAt - LOCATOR_BYTES;
  if (uint32(tail, locator) !== LOCATOR_SIGNATURE) return undefined;
  const earliest = Math.max(0, locator - MAX_ZIP64_BYTES);
  for (let at = locator - ZIP64_BYTES; at >= earliest; at--) {
    if (uint32(tail, at) === ZIP64_SIGNATURE && at + 12 + uint64(tail, at + 4) === locator)
      return at;
  }
  return undefined;
}
