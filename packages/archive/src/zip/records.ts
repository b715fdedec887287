// Turns the records of a zip's directory into what we keep of them, through unzipit. No I/O.
import { unzipRaw, type ZipEntry } from 'unzipit';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { quote } from '../text.js';
import type { EntryInfo } from '../types.js';
import { END_BYTES, END_SIGNATURE } from './end-record.js';
import { uint16, uint32 } from './fields.js';
import { modeOf, mtimeOf, nameOf, type RawEntry, typeOf } from './metadata.js';

const RECORD_SIGNATURE = 0x02014b50;
const RECORD_BYTES = 46;
/** unzipit makes a dozen objects of each record. Those of a few records die young, which is cheap. */
const RECORDS_AT_ONCE = 256;

export interface ZipRecord extends EntryInfo {
  /** Of the local header, in the file. */
  readonly offset: number;
  readonly compressedSize: number;
  readonly method: number;
  readonly crc32: number;
  readonly isEncrypted: boolean;
}

/** Parses the whole records at the start of `bytes`, and tells their total length. */
export async function parseRecords(
  bytes: Uint8Array,
  prefixBytes: number,
): Promise<{ records: ZipRecord[]; length: number }> {
  const records: ZipRecord[] = [];
  for (let start = 0; ; ) {
    const { count, length } = measureGroup(bytes.subarray(start));
    if (count === 0) return { records, length: start };
    const zip = asZip(bytes.subarray(start, start + length), count);
    const { entries } = await unzipRaw(zip).catch(explain);
    for (const entry of entries) records.push(toRecord(entry, prefixBytes));
    start += length;
  }
}

/** The whole records at the start of `bytes`, up to as many as unzipit gets at once. */
function measureGroup(bytes: Uint8Array): { count: number; length: number } {
  let count = 0;
  let length = 0;
  for (; count < RECORDS_AT_ONCE && length + RECORD_BYTES <= bytes.length; count++) {
    if (uint32(bytes, length) !== RECORD_SIGNATURE) {
      throw new CorruptArchiveError(
        "The zip's directory is damaged or encrypted: a record lacks its signature.",
      );
    }
    const variable =
      uint16(bytes, length + 28) + uint16(bytes, length + 30) + uint16(bytes, length + 32);
    if (length + RECORD_BYTES + variable > bytes.length) break;
    length += RECORD_BYTES + variable;
  }
  return { count, length };
}

/**
 * The records with a plain end record after them. Given the real file, unzipit would fail on a
 * prefix, on trailing bytes and on some comments, and drop entries where their count has wrapped.
 */
function asZip(records: Uint8Array, count: number): Uint8Array {
  const zip = new Uint8Array(records.length + END_BYTES);
  zip.set(records);
  const end = new DataView(zip.buffer, records.length);
  end.setUint32(0, END_SIGNATURE, true);
  end.setUint16(10, count, true);
  end.setUint32(12, records.length, true);
  return zip;
}

function explain(cause: Error): never {
  throw cause.message.includes('encryption')
    ? new UnsupportedArchiveError('The zip is encrypted, which is not supported.', { cause })
    : new CorruptArchiveError(`The zip's directory is damaged: ${cause.message}.`, { cause });
}

function toRecord(entry: ZipEntry, prefixBytes: number): ZipRecord {
  // unzipit keeps the CRC and the offset to itself, which is why package.json pins its version.
  const raw = (entry as unknown as { _rawEntry: RawEntry })._rawEntry;
  const name = nameOf(raw);
  if (!Number.isSafeInteger(entry.size)) {
    throw new CorruptArchiveError(`The zip is damaged: ${quote(name)} states an impossible size.`);
  }
  return {
    name,
    size: entry.size,
    type: typeOf(raw, name),
    mtime: mtimeOf(raw, entry.lastModDate),
    mode: modeOf(raw),
    linkTarget: undefined,
    offset: raw.relativeOffsetOfLocalHeader + prefixBytes,
    compressedSize: entry.compressedSize,
    method: entry.compressionMethod,
    crc32: raw.crc32,
    isEncrypted: entry.encrypted,
  };
}
