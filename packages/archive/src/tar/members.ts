// Reads one member's headers, wherever their bytes come from.
import { ArchiveLimitError, CorruptArchiveError } from '../errors.js';
import { decodeUnmarked, looksMisread, type Name } from '../names.js';
import type { Settings } from '../options.js';
import { type Decode, decodeLatin1, decodeUtf8 } from '../text.js';
import type { EntryType } from '../types.js';
import {
  BLOCK_BYTES,
  type Header,
  isHeader,
  isZeros,
  type MapPart,
  parseHeader,
  parseMapBlock,
} from './header.js';
import { type Overrides, parsePax, type StoredName, storedName } from './pax.js';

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

export interface TarBytes {
  /** Gives `length` bytes at `offset`, or as many as there are. */
  read(offset: number, length: number): Promise<Uint8Array>;
  /** Whether the last byte is just before `offset`. It is asked after a read there gave nothing. */
  endsAt(offset: number): boolean;
}

/** A place between members, and what global pax headers have said up to there. */
export interface Place {
  readonly offset: number;
  readonly globals: Overrides;
}

export interface Member extends Name {
  /** With the holes. */
  readonly size: number;
  readonly type: EntryType;
  readonly mtime: Date;
  readonly mode: number;
  readonly linkTarget: string | undefined;
  /** The offset and the length of the body. */
  readonly start: number;
  readonly storedSize: number;
  /** For a sparse member: the offset and the length of each run of data, or where to find them. */
  readonly sparseMap: readonly number[] | 'in the body' | undefined;
  /** Why the content cannot be read, if it cannot. */
  readonly obstacle: string | undefined;
}

/** The member at `place` and the place after it, or `undefined` at the end of the archive. */
export async function readMember(
  tar: TarBytes,
  place: Place,
  { maxHeaderBytes, decodeName }: Settings,
): Promise<{ member: Member; next: Place } | undefined> {
  let { offset, globals } = place;
  let overrides: Overrides | undefined;
  const take = async (length: number): Promise<Uint8Array> => {
    if (offset + length - place.offset > maxHeaderBytes + BLOCK_BYTES) {
      throw headersTooLong(place.offset, maxHeaderBytes);
    }
    const bytes = await tar.read(offset, length);
    // Container layers often lack the closing zeros. Other tools take the end of a member for them.
    const isBetweenMembers = offset === place.offset;
    if (isBetweenMembers && bytes.length === 0 && tar.endsAt(offset)) return new Uint8Array(length);
    if (bytes.length < length) throw truncated(`where a header should be, at ${offset}`);
    offset += padded(length);
    return bytes;
  };

  for (;;) {
    const at = offset;
    const block = await take(BLOCK_BYTES);
    if (isZeros(block)) {
      // Two blocks of zeros end a tar. One with more behind it is a header that was wiped.
      if (!overrides && isZeros(await tar.read(offset, BLOCK_BYTES))) return undefined;
      throw damaged(at, 'is blank');
    }
    if (!isHeader(block)) throw damaged(at, 'fails its checksum');
    const header = parseHeader(block);
    const { typeFlag, sparse } = header;

    if (!METADATA_FLAGS.includes(typeFlag)) {
      const said = { ...globals, ...overrides };
      if (sparse) {
        said.sparseSize = sparse.size;
        said.sparseMap = await readGnuMap(sparse, () => take(BLOCK_BYTES));
      }
      const member = toMember(header, said, { at, start: offset }, decodeName);
      return { member, next: { offset: offset + padded(member.storedSize), globals } };
    }
    const body = await take(checkSize(header.size, at));
    if (typeFlag === 'V') continue;
    const said = parseMetadata(typeFlag, body);
    if (!said) throw damaged(at, 'has a malformed pax record');
    if (typeFlag === 'g') globals = { ...globals, ...said };
    else overrides = { ...overrides, ...said };
  }
}

async function readGnuMap(first: MapPart, nextBlock: () => Promise<Uint8Array>): Promise<number[]> {
  const numbers = [...first.numbers];
  for (let part = first; part.isExtended; ) {
    part = parseMapBlock(await nextBlock());
    numbers.push(...part.numbers);
  }
  return numbers;
}

function parseMetadata(typeFlag: string, body: Uint8Array): Overrides | undefined {
  if (typeFlag === 'L') return { name: storedName(body, false) };
  return typeFlag === 'K' ? { linkTarget: storedName(body, false) } : parsePax(body);
}

function toMember(
  header: Header,
  said: Overrides,
  { at, start }: { at: number; start: number },
  decodeName: Decode | undefined,
): Member {
  const { typeFlag } = header;
  const decode = (stored: StoredName | undefined, own: Uint8Array): Name =>
    decodeTarName(stored?.bytes ?? own, Boolean(stored?.isPax && !said.hasBinaryNames), decodeName);
  const { name, nameBytes, isNameGuessed } = decode(said.sparseName ?? said.name, header.name);
  // V7 had no flag for a directory.
  const type = TYPES[typeFlag] ?? (name.endsWith('/') ? 'directory' : 'file');
  const storedSize = BODILESS_FLAGS.includes(typeFlag)
    ? 0
    : checkSize(said.size ?? header.size, at);
  const isLink = type === 'hardlink' || type === 'symlink';
  const isSparse = type === 'file' && said.sparseSize !== undefined;
  return {
    name,
    nameBytes,
    isNameGuessed,
    size: type === 'file' ? checkSize(said.sparseSize ?? storedSize, at) : 0,
    type,
    mtime: new Date((said.mtime ?? header.mtime) * 1000),
    mode: header.mode & 0o7777,
    linkTarget: isLink ? decode(said.linkTarget, header.linkTarget).name : undefined,
    start,
    storedSize,
    sparseMap: isSparse ? (said.sparseMap ?? 'in the body') : undefined,
    obstacle: obstacleOf(header, said),
  };
}

/** In the C locale, GNU tar puts a name into a pax header as it is, so the promise of UTF-8 is checked. */
function decodeTarName(nameBytes: Uint8Array, isMarked: boolean, chosen: Decode | undefined): Name {
  const name = isMarked ? decodeUtf8(nameBytes) : undefined;
  if (name !== undefined && !looksMisread(name)) return { name, nameBytes, isNameGuessed: false };
  // Latin-1 at least keeps different names apart.
  return decodeUnmarked(nameBytes, chosen, decodeLatin1);
}

function obstacleOf({ typeFlag }: Header, said: Overrides): string | undefined {
  if (typeFlag === 'M') return 'the rest of a file from another volume';
  if (said.hasSolarisHoles) return 'a sparse member in the format of Solaris';
  const lacksSize = said.sparseSize === undefined && (said.sparseMap ?? said.sparseName);
  return lacksSize ? 'a sparse member of unstated size' : undefined;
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

export function headersTooLong(at: number, limit: number): ArchiveLimitError {
  return new ArchiveLimitError(
    `The extended headers at ${at} of the tar are over the limit of ${limit} bytes. ` +
      'Raise `maxHeaderBytes`.',
  );
}

export function truncated(where: string): CorruptArchiveError {
  return new CorruptArchiveError(
    `The tar is truncated: it ends ${where}. Check that it was uploaded whole.`,
    { reason: 'truncated' },
  );
}
