// The records that make a zip of one entry's data (APPNOTE 4.3). They are always those of Zip64.
import { concat } from '../chunk-reader.js';

export interface LoneEntry {
  readonly flags: number;
  readonly method: number;
  readonly dosTime: number;
  readonly crc32: number;
  readonly size: number;
  readonly compressedSize: number;
  readonly field?: { id: number; data: Uint8Array } | undefined;
}

const VERSION = 45;
const ZIP64_FIELD = 1;
const NAME = Uint8Array.of(0x61);

const u16 = (value: number): Uint8Array => u64(value).subarray(0, 2);
const u32 = (value: number): Uint8Array => u64(value).subarray(0, 4);
const zeros = (length: number): Uint8Array => new Uint8Array(length);
/** In place of numbers that are in a Zip64 record. */
const ones = (length: number): Uint8Array => new Uint8Array(length).fill(0xff);
const signature = (kind: number, next: number): Uint8Array => Uint8Array.of(0x50, 0x4b, kind, next);
const extraField = (id: number, data: Uint8Array): Uint8Array =>
  concat([u16(id), u16(data.length), data]);

function u64(value: number): Uint8Array {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setBigUint64(0, BigInt(value), true);
  return bytes;
}

/** What goes before the data, and what after it. */
export function wrapEntry(entry: LoneEntry): { before: Uint8Array; after: Uint8Array } {
  const { flags, method, dosTime, crc32, size, compressedSize, field } = entry;
  const sizes = extraField(ZIP64_FIELD, concat([u64(size), u64(compressedSize)]));
  const extra = field ? concat([sizes, extraField(field.id, field.data)]) : sizes;
  const common = concat([
    ...[VERSION, flags, method].map(u16),
    ...[dosTime, crc32].map(u32),
    ones(8),
    ...[NAME.length, extra.length].map(u16),
  ]);
  const header = concat([signature(3, 4), common, NAME, extra]);
  const record = concat([signature(1, 2), u16(VERSION), common, zeros(14), NAME, extra]);

  const recordStart = header.length + compressedSize;
  const zip64End = concat([
    u16(VERSION),
    u16(VERSION),
    zeros(8),
    ...[1, 1, record.length, recordStart].map(u64),
  ]);
  const after = concat([
    record,
    concat([signature(6, 6), u64(zip64End.length), zip64End]),
    concat([signature(6, 7), zeros(4), u64(recordStart + record.length), u32(1)]),
    concat([signature(5, 6), zeros(4), ones(12), zeros(2)]),
  ]);
  return { before: header, after };
}
