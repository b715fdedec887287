// A member as a JSON array, which is how both a listing and a saved index keep it. No I/O.
import { usualName } from '../names.js';
import { type Decode, decodeUtf8 } from '../text.js';
import type { EntryType } from '../types.js';
import { decodeTarName, type Member } from './members.js';
import type { StoredName } from './pax.js';

const TYPES: readonly unknown[] = ['file', 'directory', 'symlink', 'hardlink', 'other'];
const FNV_BASIS = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

/** Text if the bytes are UTF-8, and whether a pax header promised that. */
type RowName = [text: string | number[], isPax: boolean];

export type Row = [
  name: RowName,
  type: EntryType,
  offset: number,
  start: number,
  storedSize: number,
  size: number,
  mode: number,
  mtime: number | null,
  link: RowName | null,
  origin: number | null,
  /** A saved index leaves this out, since it reads the headers again. */
  reading?: Pick<Member, 'sparseMap' | 'obstacle'>,
];

export function toRow(member: Member): Row {
  const { spelling, type, offset, start, storedSize, size, mode, mtime, origin = null } = member;
  const [name, link] = [spell(spelling.name), spelling.link ? spell(spelling.link) : null];
  const row: Row = [name, type, offset, start, storedSize, size, mode, +mtime, link, origin];
  const { sparseMap, obstacle } = member;
  if (sparseMap ?? obstacle) row.push({ sparseMap, obstacle });
  return row;
}

export function fromRow(row: Row, decodeName: Decode | undefined): Member {
  const [rowName, type, offset, start, storedSize, size, mode, mtime, link, origin, reading] = row;
  const spelling = { name: unspell(rowName), link: link ? unspell(link) : undefined };
  const { name, nameBytes, isNameGuessed } = decodeTarName(spelling.name, decodeName);
  return {
    name,
    nameBytes,
    isNameGuessed,
    spelling,
    offset,
    size,
    type,
    mtime: new Date(mtime ?? Number.NaN),
    mode,
    linkTarget: spelling.link && decodeTarName(spelling.link, decodeName).name,
    start,
    storedSize,
    sparseMap: reading?.sparseMap,
    obstacle: reading?.obstacle,
    origin: origin ?? undefined,
  };
}

/** Whether `value`, which came from outside, is a row as a saved index has it. */
export function isRow(value: unknown): value is Row {
  if (!Array.isArray(value) || value.length !== 10) return false;
  const [name, type, offset, start, storedSize, size, mode, mtime, link, origin] = value as Row;
  return (
    isRowName(name) &&
    TYPES.includes(type) &&
    [offset, start, storedSize, size, mode, origin ?? 0].every(isCount) &&
    (mtime === null || typeof mtime === 'number') &&
    (link === null || isRowName(link))
  );
}

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

/** FNV-1a. Names that `get` may take for one another have the same hash. */
export function hashName(name: string, basis = FNV_BASIS): number {
  const key = usualName(name).replace(/^(\.\/)+/, '');
  let hash = basis;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), FNV_PRIME);
  return hash >>> 0;
}

function isRowName(value: unknown): boolean {
  if (!Array.isArray(value) || typeof value[1] !== 'boolean') return false;
  return typeof value[0] === 'string' || (Array.isArray(value[0]) && value[0].every(isCount));
}

function spell({ bytes, isPax }: StoredName): RowName {
  return [decodeUtf8(bytes) ?? Array.from(bytes), isPax];
}

function unspell([text, isPax]: RowName): StoredName {
  const bytes = typeof text === 'string' ? new TextEncoder().encode(text) : Uint8Array.from(text);
  return { bytes, isPax };
}
