// Finds a zip's directory from the records that end the file (APPNOTE 4.3.14 to 4.3.16). No I/O.
import type { ByteRange } from '@core/readseeker';
import { uint16, uint32, uint64 } from '../fields.js';
import { RECORD_SIGNATURE } from './record.js';

export const END_SIGNATURE = 0x06054b50;
export const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;
const LOCATOR_SIGNATURE = 0x07064b50;
const LOCATOR_BYTES = 20;
const ZIP64_SIGNATURE = 0x06064b50;
const ZIP64_BYTES = 56;
/** Only encryption makes the record longer, by a few dozen bytes. */
const MAX_ZIP64_BYTES = 512;
/** PKZIP puts this record after the directory of a zip that it signs (APPNOTE 4.3.13). */
export const DIGITAL_SIGNATURE = 0x05054b50;
const DIGITAL_SIGNATURE_BYTES = 6;

export interface EndRecord {
  /** Where the directory is in the file, whatever the record says. */
  readonly directory: ByteRange;
  /** Writers that lack Zip64 let this wrap round at 65,536. */
  readonly entryCount: number;
  /** What to add to the zip's offsets, when something such as a program was put before it. */
  readonly prefixBytes: number;
  /** Whether the record and its comment end the file. */
  readonly isLast: boolean;
  /** How many parts the zip was written in. Each offset counts from the start of its part. */
  readonly partCount: number;
  readonly isZip64: boolean;
  /** The bytes that it was found in, and their offset. They hold some or all of the directory. */
  readonly tail: Uint8Array;
  readonly tailStart: number;
}

/** `tail` is the end of a file of `size` bytes, which is made of parts that start at `partStarts`. */
export function findEndRecord(
  tail: Uint8Array,
  size: number,
  partStarts: readonly number[],
): EndRecord | undefined {
  let found: EndRecord | undefined;
  const longestReach = Math.max(0, tail.length - END_BYTES - MAX_COMMENT_BYTES);
  for (let at = tail.length - END_BYTES; at >= (found ? longestReach : 0); at--) {
    at = tail.lastIndexOf(END_SIGNATURE & 0xff, at);
    if (at < 0 || uint32(tail, at) !== END_SIGNATURE) continue;
    const record = parseEndRecord(tail, at, size - tail.length, partStarts);
    // A comment may hold what looks like a record, so one that reaches over it to the end wins.
    if (record && (record.isLast || !found)) found = record;
  }
  return found && withoutSignature(found);
}

function parseEndRecord(
  tail: Uint8Array,
  at: number,
  tailStart: number,
  partStarts: readonly number[],
): EndRecord | undefined {
  const zip64 = findZip64Record(tail, at);
  const { lastPart, part, entryCount, length, offset } =
    zip64 === undefined ? shortFields(tail, at) : zip64Fields(tail, zip64);
  const partCount = lastPart + 1;
  const statedStart = offset + (partCount > 1 ? (partStarts[part] ?? 0) : 0);

  const end = tailStart + (zip64 ?? at);
  const start = end - length;
  const prefixBytes = start - statedStart;

  // Four bytes of other data can spell the signature. A record that ends the file is no accident.
  const isLast = at + END_BYTES + uint16(tail, at + 20) === tail.length;
  const isPlausible = prefixBytes >= 0 && (partCount === 1 || partCount === partStarts.length);
  if (!isLast && !isPlausible) return undefined;
  const directory = { start, end };
  const isZip64 = zip64 !== undefined;
  return { directory, entryCount, prefixBytes, isLast, partCount, isZip64, tail, tailStart };
}

interface Fields {
  readonly lastPart: number;
  /** The part that the directory starts in. Its `offset` counts from there. */
  readonly part: number;
  readonly entryCount: number;
  readonly length: number;
  readonly offset: number;
}

function shortFields(tail: Uint8Array, at: number): Fields {
  return {
    lastPart: uint16(tail, at + 4),
    part: uint16(tail, at + 6),
    entryCount: uint16(tail, at + 10),
    length: uint32(tail, at + 12),
    offset: uint32(tail, at + 16),
  };
}

function zip64Fields(tail: Uint8Array, at: number): Fields {
  return {
    lastPart: uint32(tail, at + 16),
    part: uint32(tail, at + 20),
    entryCount: uint64(tail, at + 32),
    length: uint64(tail, at + 40),
    offset: uint64(tail, at + 48),
  };
}

/** A digital signature that the directory's length does not count looks like a prefix of its size. */
function withoutSignature(record: EndRecord): EndRecord {
  const { directory, prefixBytes, tail, tailStart } = record;
  const at = prefixBytes > 0 ? findSignature(tail, directory.end - tailStart) : undefined;
  if (at === undefined) return record;
  const shift = directory.end - tailStart - at;
  const start = directory.start - shift;
  const isUncounted = shift === prefixBytes || uint32(tail, start - tailStart) === RECORD_SIGNATURE;
  if (!isUncounted) return record;
  return { ...record, directory: { start, end: tailStart + at }, prefixBytes: prefixBytes - shift };
}

/** Where the digital signature starts that reaches to `end`, if there is one. */
function findSignature(tail: Uint8Array, end: number): number | undefined {
  const latest = end - DIGITAL_SIGNATURE_BYTES;
  for (let at = latest; at >= Math.max(0, latest - 0xffff); at--) {
    if (uint16(tail, at + 4) === latest - at && uint32(tail, at) === DIGITAL_SIGNATURE) return at;
  }
  return undefined;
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
