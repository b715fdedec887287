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
import { endsAfterZeros, nextAfterFolder, type TarBytes } from './look-ahead.js';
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

/** A place between members, and what global pax headers have said up to there. */
export interface Place {
  readonly offset: number;
  readonly globals: Overrides;
}

export interface Member extends Name {
  /** Where its first header is. */
  readonly offset: number;
  /** With the holes. */
  readonly size: number;
  readonly type: EntryType;
  readonly mtime: Date;
  readonly mode: number;
  readonly linkTarget: string | undefined;
  /** For a hard link whose target the tar holds: the number of the member that has the content. */
  readonly origin?: number | undefined;
  /** What `name` and `linkTarget` were decoded from. */
  readonly spelling: Spelling;
  /** The offset and the length of the body. */
  readonly start: number;
  readonly storedSize: number;
  /** For a sparse member: the offset and the length of each run of data, or where to find them. */
  readonly sparseMap: readonly number[] | 'in the body' | undefined;
  /** Why the content cannot be read, if it cannot. */
  readonly obstacle: string | undefined;
}

export interface Spelling {
  readonly name: StoredName;
  readonly link: StoredName | undefined;
}

/** The member at `place` and the place after it, if any, or `undefined` at the end of the archive. */
export async function readMember(
  tar: TarBytes,
  place: Place,
  { maxHeaderBytes, decodeName }: Settings,
): Promise<{ member: Member; next: Place | undefined } | undefined> {
  let { offset, globals } = place;
  let overrides: Overrides | undefined;
  let isBetweenMembers = true;
  let hasLongName = false;
  const take = async (length: number): Promise<Uint8Array> => {
    if (offset + length - place.offset > maxHeaderBytes + BLOCK_BYTES) {
      throw headersTooLong(place.offset, maxHeaderBytes);
    }
    const bytes = await tar.read(offset, length);
    // Container layers often lack the closing zeros. Other tools take the end of a member for them.
    if (isBetweenMembers && bytes.length === 0 && tar.endsAt(offset)) return new Uint8Array(length);
    if (bytes.length < length) throw truncated(`where a header should be, at ${offset}`);
    offset += padded(length);
    return bytes;
  };

  for (;;) {
    const at = offset;
    const block = await take(BLOCK_BYTES);
    if (isZeros(block)) {
      // A pax header may be the last, as GNU tar allows. A long name cannot be meant for nothing.
      if (!hasLongName && (await endsAfterZeros(tar, offset))) return undefined;
      throw damaged(at, 'is blank');
    }
    isBetweenMembers = false;
    if (!isHeader(block)) throw damaged(at, 'fails its checksum');
    const header = parseHeader(block);
    const { typeFlag, sparse } = header;

    if (!METADATA_FLAGS.includes(typeFlag)) {
      const said = { ...globals, ...overrides };
      if (sparse) {
        said.sparseSize = sparse.size;
        said.sparseMap = await readGnuMap(sparse, () => take(BLOCK_BYTES));
      }
      const member = toMember(header, said, { first: place.offset, at, start: offset }, decodeName);
      const end = offset + padded(member.storedSize);
      const isOldFolder = member.type === 'directory' && !TYPES[typeFlag] && end > offset;
      const next = isOldFolder ? await nextAfterFolder(tar, offset, end) : end;
      return {
        member: isOldFolder ? { ...member, storedSize: 0 } : member,
        next: next === undefined ? undefined : { offset: next, globals },
      };
    }
    const body = await take(checkSize(header.size, at));
    hasLongName ||= 'LK'.includes(typeFlag);
    isBetweenMembers = !overrides && 'gV'.includes(typeFlag);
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
  { first, at, start }: { first: number; at: number; start: number },
  decodeName: Decode | undefined,
): Member {
  const { typeFlag } = header;
  const spell = (stored: StoredName | undefined, own: Uint8Array): StoredName => ({
    bytes: stored?.bytes ?? own,
    isPax: Boolean(stored?.isPax && !said.hasBinaryNames),
  });
  const isLink = TYPES[typeFlag] === 'hardlink' || TYPES[typeFlag] === 'symlink';
  const spelling = {
    name: spell(said.sparseName ?? said.name, header.name),
    link: isLink ? spell(said.linkTarget, new Uint8Array(header.linkTarget)) : undefined,
  };
  const { name, nameBytes, isNameGuessed } = decodeTarName(spelling.name, decodeName);
  // V7 had no flag for a directory.
  const type = TYPES[typeFlag] ?? (name.endsWith('/') ? 'directory' : 'file');
  const storedSize = BODILESS_FLAGS.includes(typeFlag)
    ? 0
    : checkSize(said.size ?? header.size, at);
  const isSparse = type === 'file' && said.sparseSize !== undefined;
  return {
    name,
    nameBytes,
    isNameGuessed,
    spelling,
    offset: first,
    size: type === 'file' ? checkSize(said.sparseSize ?? storedSize, at) : 0,
    type,
    mtime: new Date((said.mtime ?? header.mtime) * 1000),
    mode: header.mode & 0o7777,
    linkTarget: spelling.link && decodeTarName(spelling.link, decodeName).name,
    start,
    storedSize,
    sparseMap: isSparse ? (said.sparseMap ?? 'in the body') : undefined,
    obstacle: obstacleOf(header, said),
  };
}

/** In the C locale, GNU tar puts a name into a pax header as it is, so the promise of UTF-8 is checked. */
export function decodeTarName(
  { bytes: nameBytes, isPax }: StoredName,
  chosen: Decode | undefined,
): Name {
  const name = isPax ? decodeUtf8(nameBytes) : undefined;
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

export function padded(length: number): number {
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
