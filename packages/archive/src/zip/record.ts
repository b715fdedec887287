// One record of a zip's directory (APPNOTE 4.3.12), and one local header (4.3.7). No I/O.
import { uint16, uint32, uint64 } from '../fields.js';

export const RECORD_SIGNATURE = 0x02014b50;
export const RECORD_BYTES = 46;
export const HEADER_SIGNATURE = 0x04034b50;
export const HEADER_BYTES = 30;

export const ZIP64_FIELD = 0x0001;
/** In place of a number that is in the Zip64 field. */
export const IN_ZIP64_FIELD = 0xffffffff;

export const FLAGS = { encrypted: 0x1, dataDescriptor: 0x8, strongEncryption: 0x40, utf8: 0x800 };

export interface ZipRecord {
  /** The system that wrote it, which gives `attributes` their meaning. */
  readonly host: number;
  readonly flags: number;
  readonly method: number;
  /** The date is in the upper half. */
  readonly dosTime: number;
  readonly crc32: number;
  readonly compressedSize: number;
  readonly size: number;
  readonly attributes: number;
  /** Of the local header, as stated. A prefix before the zip moves it. */
  readonly offset: number;
  /** Which part of a split zip `offset` counts from. */
  readonly part: number;
  readonly nameBytes: Uint8Array;
  readonly extra: Uint8Array;
}

/** Of the record at `at`, with its name, extra fields and comment. */
export function recordLength(bytes: Uint8Array, at: number): number {
  return RECORD_BYTES + uint16(bytes, at + 28) + uint16(bytes, at + 30) + uint16(bytes, at + 32);
}

/** Never fails: what is odd about a record shows when its entry is read. */
export function parseRecord(bytes: Uint8Array, at: number): ZipRecord {
  const nameEnd = at + RECORD_BYTES + uint16(bytes, at + 28);
  const extra = bytes.subarray(nameEnd, nameEnd + uint16(bytes, at + 30));
  const [size = 0, compressedSize = 0, offset = 0] = widen(
    [uint32(bytes, at + 24), uint32(bytes, at + 20), uint32(bytes, at + 42)],
    extra,
  );
  return {
    host: uint16(bytes, at + 4) >> 8,
    flags: uint16(bytes, at + 8),
    method: uint16(bytes, at + 10),
    dosTime: uint32(bytes, at + 12),
    crc32: uint32(bytes, at + 16),
    compressedSize,
    size,
    attributes: uint32(bytes, at + 38),
    offset,
    part: uint16(bytes, at + 34),
    nameBytes: bytes.subarray(at + RECORD_BYTES, nameEnd),
    extra,
  };
}

/** The Zip64 field holds, in order, just those numbers that did not fit in 32 bits. */
function widen(numbers: number[], extra: Uint8Array): number[] {
  const wide = numbers.includes(IN_ZIP64_FIELD) ? extraField(extra, ZIP64_FIELD) : undefined;
  if (!wide) return numbers;
  let next = 0;
  return numbers.map((number) => {
    if (number !== IN_ZIP64_FIELD || next + 8 > wide.length) return number;
    next += 8;
    return uint64(wide, next - 8);
  });
}

/** The data of the first field with that id. Some writers pad the fields with junk, which is ignored. */
export function extraField(extra: Uint8Array, id: number): Uint8Array | undefined {
  for (let at = 0; at + 4 <= extra.length; at += 4 + uint16(extra, at + 2)) {
    if (uint16(extra, at) === id) return extra.subarray(at + 4, at + 4 + uint16(extra, at + 2));
  }
  return undefined;
}

/** Of the local header that starts `bytes`, with its name and extra fields; `undefined` if none does. */
export function headerLength(bytes: Uint8Array): number | undefined {
  if (uint32(bytes, 0) !== HEADER_SIGNATURE) return undefined;
  return HEADER_BYTES + uint16(bytes, 26) + uint16(bytes, 28);
}
