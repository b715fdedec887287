// An entry's name, type and time, from fields that unzipit splits up but does not interpret.
import { crc32 } from '#zlib';
import { decodeUtf8 } from '../text.js';
import type { EntryType } from '../types.js';
import { uint16, uint32, uint64 } from './fields.js';

/** Bytes 128 to 255 of code page 437, the encoding of a name that is not marked as UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

const UTF8_FLAG = 0x800;
const NTFS_TIMES = 0x000a;
const UNIX_TIMES = 0x5455;
const UNICODE_PATH = 0x7075;
/** Unix and macOS keep `st_mode` in the upper half of the attributes. */
const UNIX_HOSTS = [3, 19];
const DOS_DIRECTORY = 0x10;
const FILE_TYPE_MASK = 0o170000;
const FILE_TYPES: Record<number, EntryType> = { 0o040000: 'directory', 0o120000: 'symlink' };
const MS_FROM_1601_TO_1970 = 11_644_473_600_000;

/** The part of unzipit's parsed record that we read. */
export interface RawEntry {
  /** Decoded as UTF-8, whatever it is, and less a leading U+FEFF. */
  readonly name: string;
  readonly nameBytes: Uint8Array;
  readonly generalPurposeBitFlag: number;
  readonly versionMadeBy: number;
  readonly externalFileAttributes: number;
  readonly uncompressedSize: number;
  readonly crc32: number;
  readonly relativeOffsetOfLocalHeader: number;
  readonly extraFields: readonly { id: number; data: Uint8Array }[];
}

export function nameOf(raw: RawEntry): string {
  if (raw.generalPurposeBitFlag & UTF8_FLAG) return utf8NameOf(raw);
  // The checksum tells whether a tool that knew nothing of this field has renamed the entry.
  const path = extraField(raw, UNICODE_PATH);
  const isCurrent = path?.[0] === 1 && uint32(path, 1) === crc32(raw.nameBytes);
  const unicodeName = isCurrent ? decodeUtf8(path.subarray(5)) : undefined;
  if (unicodeName) return unicodeName;
  // macOS writes UTF-8 without the flag, and other text is next to never valid UTF-8.
  if (!raw.name.includes('\ufffd')) return utf8NameOf(raw);
  return decodeUtf8(raw.nameBytes) ?? decodeCp437(raw.nameBytes);
}

/** Decodes again only where unzipit may have taken U+FEFF for a byte order mark. */
function utf8NameOf({ name, nameBytes }: RawEntry): string {
  return nameBytes[0] === 0xef ? (decodeUtf8(nameBytes) ?? name) : name;
}

function decodeCp437(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => CP437[byte - 128] ?? String.fromCharCode(byte)).join('');
}

export function typeOf(raw: RawEntry, name: string): EntryType {
  if (name.endsWith('/')) return 'directory';
  const mode = unixMode(raw);
  if (mode !== 0 || raw.uncompressedSize > 0) return FILE_TYPES[mode & FILE_TYPE_MASK] ?? 'file';
  // Some Windows tools end a directory with a backslash, or mark it only by its attribute.
  return name.endsWith('\\') || raw.externalFileAttributes & DOS_DIRECTORY ? 'directory' : 'file';
}

export function modeOf(raw: RawEntry): number | undefined {
  const mode = unixMode(raw);
  return mode === 0 ? undefined : mode & ~FILE_TYPE_MASK;
}

/** `dosTime` has no time zone and counts in two seconds, so an extra field is better. */
export function mtimeOf(raw: RawEntry, dosTime: Date): Date {
  const unix = extraField(raw, UNIX_TIMES);
  if (unix && unix.length >= 5 && uint16(unix, 0) & 1) {
    // The top bit means before 1970 or after January 2038, and the DOS year says which.
    const seconds = dosTime.getFullYear() >= 2038 ? uint32(unix, 1) : uint32(unix, 1) | 0;
    return new Date(seconds * 1000);
  }
  const ntfs = extraField(raw, NTFS_TIMES);
  if (ntfs && ntfs.length >= 16 && uint16(ntfs, 4) === 1) {
    return new Date(Math.round(uint64(ntfs, 8) / 10_000) - MS_FROM_1601_TO_1970);
  }
  return dosTime;
}

function unixMode(raw: RawEntry): number {
  return UNIX_HOSTS.includes(raw.versionMadeBy >> 8) ? raw.externalFileAttributes >>> 16 : 0;
}

function extraField(raw: RawEntry, id: number): Uint8Array | undefined {
  return raw.extraFields.find((field) => field.id === id)?.data;
}
