// An entry's name, type, mode and time, from its record. No I/O.
import { crc32 } from '#zlib';
import { uint16, uint32, uint64 } from '../fields.js';
import { decodeUnmarked, type Name } from '../names.js';
import { type Decode, decodeCp437, decodeLossily, decodeUtf8 } from '../text.js';
import type { EntryInfo, EntryType } from '../types.js';
import { methodNameOf } from './methods.js';
import { extraField, FLAGS, type ZipRecord } from './record.js';

const NTFS_TIMES = 0x000a;
const UNIX_TIMES = 0x5455;
/** Info-ZIP's first, which macOS still writes, and PKWARE's. Both start with two times. */
const OLD_UNIX_FIELDS = [0x5855, 0x000d];
const UNICODE_PATH = 0x7075;
/** Unix and macOS keep `st_mode` in the upper half of the attributes. */
const UNIX_HOSTS = [3, 19];
const DOS_DIRECTORY = 0x10;
const FILE_TYPE_MASK = 0o170000;
const FILE_TYPES: Record<number, EntryType> = { 0o040000: 'directory', 0o120000: 'symlink' };
const MS_FROM_1601_TO_1970 = 11_644_473_600_000;

export function infoOf(
  record: ZipRecord,
  offset: number,
  decodeName: Decode | undefined,
): EntryInfo {
  const { name, nameBytes, isNameGuessed } = nameOf(record, decodeName);
  // Some writers set a file's type and none of its permissions.
  const mode = unixMode(record) & ~FILE_TYPE_MASK;
  return {
    name,
    nameBytes,
    isNameGuessed,
    size: record.size,
    compressedSize: record.compressedSize,
    offset,
    method: methodNameOf(record),
    isEncrypted: (record.flags & FLAGS.encrypted) !== 0,
    type: typeOf(record, name),
    mtime: mtimeOf(record),
    mode: mode === 0 ? undefined : mode,
    linkTarget: undefined,
  };
}

export function nameOf(record: ZipRecord, decodeName: Decode | undefined): Name {
  const { nameBytes } = record;
  const name = statedName(record);
  if (name) return { name, nameBytes, isNameGuessed: false };
  // macOS writes UTF-8 without the flag, so CP437 is only the second guess.
  return decodeUnmarked(nameBytes, decodeName, decodeCp437);
}

/** A link's content is another entry's name, so it is decoded as names are. */
export function linkDecoderOf({ flags }: ZipRecord, decodeName: Decode | undefined): Decode {
  const chosen = flags & FLAGS.utf8 ? undefined : decodeName;
  return (bytes) => decodeUnmarked(bytes, chosen, decodeCp437).name;
}

/** The name, if the record has it in Unicode. */
function statedName({ flags, nameBytes, extra }: ZipRecord): string | undefined {
  if (flags & FLAGS.utf8) return decodeUtf8(nameBytes) ?? decodeLossily(nameBytes);
  // The checksum tells whether a tool that knew nothing of this field has renamed the entry.
  const path = extraField(extra, UNICODE_PATH);
  const isCurrent = path?.[0] === 1 && uint32(path, 1) === crc32(nameBytes);
  return isCurrent ? decodeUtf8(path.subarray(5)) : undefined;
}

function typeOf(record: ZipRecord, name: string): EntryType {
  if (name.endsWith('/')) return 'directory';
  const mode = unixMode(record);
  if (mode !== 0 || record.size > 0) return FILE_TYPES[mode & FILE_TYPE_MASK] ?? 'file';
  // Some Windows tools end a directory with a backslash, or mark it only by its attribute.
  return name.endsWith('\\') || record.attributes & DOS_DIRECTORY ? 'directory' : 'file';
}

function unixMode({ host, attributes }: ZipRecord): number {
  return UNIX_HOSTS.includes(host) ? attributes >>> 16 : 0;
}

/** DOS time has no time zone and counts in two seconds, so an extra field is better. */
function mtimeOf({ dosTime, extra }: ZipRecord): Date {
  const bits = (shift: number, count: number): number => (dosTime >>> shift) % 2 ** count;
  const year = 1980 + bits(25, 7);
  // The top bit means before 1970 or after January 2038, and the DOS year says which.
  const unixTime = (seconds: number): Date =>
    new Date(1000 * (year >= 2038 ? seconds : seconds | 0));

  const unix = extraField(extra, UNIX_TIMES);
  if (unix && unix.length >= 5 && uint16(unix, 0) & 1) return unixTime(uint32(unix, 1));
  const ntfs = extraField(extra, NTFS_TIMES);
  // A time of zero is one that the writer did not set.
  if (ntfs && ntfs.length >= 16 && uint16(ntfs, 4) === 1 && uint64(ntfs, 8) !== 0) {
    return new Date(Math.round(uint64(ntfs, 8) / 10_000) - MS_FROM_1601_TO_1970);
  }
  for (const id of OLD_UNIX_FIELDS) {
    const old = extraField(extra, id);
    if (old && old.length >= 8) return unixTime(uint32(old, 4));
  }
  return new Date(year, bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), 2 * bits(0, 5));
}
