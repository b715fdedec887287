// Reads one member's headers, wherever their bytes come from.
import { ArchiveLimitError, CorruptArchiveError } from '../errors.js';
import type { EntryInfo, EntryType } from '../types.js';
import {
  BLOCK_BYTES,
  continuesSparseMap,
  type Header,
  isHeader,
  isZeros,
  parseHeader,
  parseText,
} from './header.js';
import { type Overrides, parsePax } from './pax.js';

/** POSIX says to take any other flag for a file. `D` is a directory of an incremental GNU tar. */
const TYPES: Record<string, EntryType> = {
  1: 'hardlink',
  2: 'symlink',
  3: 'other',
  4: 'other',
  5: 'directory',
  6: 'other',
  D: 'directory',
};
/** No body follows these, whatever size they state. */
const BODILESS_FLAGS = '123456';
/** Headers that are no member: pax (Solaris's too), global pax, long name and link, volume label. */
const METADATA_FLAGS = 'xXgLKV';

/** Gives `length` bytes at `offset`, or as many as there are. */
export type Read = (offset: number, length: number) => Promise<Uint8Array>;

/** A place between members, and what global pax headers have said up to there. */
export interface Place {
  readonly offset: number;
  readonly globals: Overrides;
}

export interface Member extends EntryInfo {
  /** The offset of the body. */
  readonly start: number;
  /** Why the body is not the content, if it is not. */
  readonly obstacle: string | undefined;
  readonly next: Place;
}

/** The member at `place`, or `undefined` at the end of the archive. */
export async function readMember(
  read: Read,
  place: Place,
  maxHeaderBytes: number,
): Promise<Member | undefined> {
  let { offset, globals } = place;
  let overrides: Overrides = {};
  const take = async (length: number): Promise<Uint8Array> => {
    if (offset + length - place.offset > maxHeaderBytes + BLOCK_BYTES) {
      throw new ArchiveLimitError(
        `The extended headers at ${place.offset} of the tar are over the limit of ` +
          `${maxHeaderBytes} bytes. Raise \`maxHeaderBytes\`.`,
      );
    }
    const bytes = await read(offset, length);
    if (bytes.length < length) throw truncated(`where a header should be, at ${offset}`);
    offset += padded(length);
    return bytes;
  };

  for (let isOwed = false; ; ) {
    const at = offset;
    const block = await take(BLOCK_BYTES);
    if (isZeros(block)) {
      // Two blocks of zeros end a tar. One with more behind it is a header that was wiped.
      if (!isOwed && isZeros(await read(offset, BLOCK_BYTES))) return undefined;
      throw damaged(at, 'is blank');
    }
    if (!isHeader(block)) throw damaged(at, 'fails its checksum');
    const header = parseHeader(block);
    const { typeFlag } = header;

    if (!METADATA_FLAGS.includes(typeFlag)) {
      let isExtended = header.sparse?.isExtended;
      while (isExtended) isExtended = continuesSparseMap(await take(BLOCK_BYTES));
      return toMember(header, { ...globals, ...overrides }, at, { offset, globals });
    }
    const body = await take(checkSize(header.size, at));
    if (typeFlag === 'V') continue;
    const said = parseMetadata(typeFlag, body);
    if (!said) throw damaged(at, 'has a malformed pax record');
    if (typeFlag === 'g') globals = { ...globals, ...said };
    else [overrides, isOwed] = [{ ...overrides, ...said }, true];
  }
}

function parseMetadata(typeFlag: string, body: Uint8Array): Overrides | undefined {
  if (typeFlag === 'L') return { name: parseText(body) };
  return typeFlag === 'K' ? { linkTarget: parseText(body) } : parsePax(body);
}

function toMember(header: Header, overrides: Overrides, at: number, body: Place): Member {
  const { typeFlag } = header;
  const name = overrides.sparseName ?? overrides.name ?? header.name;
  // V7 had no flag for a directory.
  const type = TYPES[typeFlag] ?? (name.endsWith('/') ? 'directory' : 'file');
  const stored = BODILESS_FLAGS.includes(typeFlag)
    ? 0
    : checkSize(overrides.size ?? header.size, at);
  const size = checkSize(overrides.sparseSize ?? header.sparse?.size ?? stored, at);
  const isLink = type === 'hardlink' || type === 'symlink';
  const isSparse = overrides.isSparse || header.sparse;
  const split = typeFlag === 'M' ? 'the rest of a file from another volume' : undefined;
  return {
    name,
    size: type === 'file' ? size : 0,
    type,
    mtime: new Date((overrides.mtime ?? header.mtime) * 1000),
    mode: header.mode & 0o7777,
    linkTarget: isLink ? (overrides.linkTarget ?? header.linkTarget) : undefined,
    start: body.offset,
    obstacle: isSparse ? 'a sparse member' : split,
    next: { ...body, offset: body.offset + padded(stored) },
  };
}

function padded(length: number): number {
  return Math.ceil(length / BLOCK_BYTES) * BLOCK_BYTES;
}

/** The bound, 4 PiB, keeps an offset plus a size exact. */
function checkSize(size: number, at: number): number {
  if (size >= 0 && size < 2 ** 52) return size;
  throw damaged(at, 'states an impossible size');
}

function damaged(at: number, reason: string): CorruptArchiveError {
  return new CorruptArchiveError(`The tar is damaged: the header at ${at} ${reason}.`);
}

export function truncated(where: string): CorruptArchiveError {
  return new CorruptArchiveError(
    `The tar is truncated: it ends ${where}. Check that it was uploaded whole.`,
  );
}
