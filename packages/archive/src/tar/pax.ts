// The records of a pax extended header (POSIX.1-2001, pax, "Extended Header"). No I/O.
import { parseText, untilNul } from './header.js';

const SPACE = 0x20;
const NEWLINE = 0x0a;
const EQUALS = 0x3d;

export interface StoredName {
  readonly bytes: Uint8Array;
  /** Pax asks for UTF-8, unless `hdrcharset` says otherwise. Other headers state no encoding. */
  readonly isPax: boolean;
}

/** What extended headers say in place of a member's own header. */
export interface Overrides {
  name?: StoredName | undefined;
  linkTarget?: StoredName | undefined;
  hasBinaryNames?: boolean;
  size?: number | undefined;
  mtime?: number | undefined;
  /** A sparse member's own header has a made-up name, and the size without the holes. */
  sparseName?: StoredName | undefined;
  sparseSize?: number | undefined;
  /** GNU's formats 0.0 and 0.1 have the map here. Format 1.0 has it at the start of the body. */
  sparseMap?: number[];
  hasSolarisHoles?: boolean;
}

/** Each record is `LENGTH KEY=VALUE\n`. Gives `undefined` if one is malformed. */
export function parsePax(bytes: Uint8Array): Overrides | undefined {
  const overrides: Overrides = {};
  // Some writers count the padding as part of the header.
  for (let rest = bytes; rest.length > 0 && rest[0] !== 0; ) {
    const space = rest.indexOf(SPACE);
    const length = parseCount(parseText(rest.subarray(0, Math.max(0, space))));
    const equals = rest.indexOf(EQUALS);
    if (!(space < equals && equals < length && rest[length - 1] === NEWLINE)) return undefined;
    apply(
      overrides,
      parseText(rest.subarray(space + 1, equals)),
      rest.subarray(equals + 1, length - 1),
    );
    rest = rest.subarray(length);
  }
  return overrides;
}

/** An empty value withdraws what a global header said. */
function apply(overrides: Overrides, key: string, value: Uint8Array): void {
  const isEmpty = value.length === 0;
  const name = (): StoredName | undefined => (isEmpty ? undefined : storedName(value, true));
  const count = (): number | undefined => (isEmpty ? undefined : parseCount(parseText(value)));
  switch (key) {
    case 'path':
      overrides.name = name();
      break;
    case 'linkpath':
      overrides.linkTarget = name();
      break;
    case 'hdrcharset':
      overrides.hasBinaryNames = parseText(value) === 'BINARY';
      break;
    case 'size':
      overrides.size = count();
      break;
    case 'mtime':
      overrides.mtime = isEmpty ? undefined : Number(parseText(value));
      break;
    case 'GNU.sparse.name':
      overrides.sparseName = name();
      break;
    case 'GNU.sparse.size':
    case 'GNU.sparse.realsize':
      overrides.sparseSize = count();
      break;
    case 'GNU.sparse.numblocks':
      overrides.sparseMap ??= [];
      break;
    case 'GNU.sparse.offset':
    case 'GNU.sparse.numbytes':
      (overrides.sparseMap ??= []).push(count() ?? Number.NaN);
      break;
    case 'GNU.sparse.map':
      overrides.sparseMap = isEmpty ? [] : parseText(value).split(',').map(parseCount);
      break;
    case 'SUN.holesdata':
      overrides.hasSolarisHoles = true;
      break;
  }
}

/** A copy, so that an entry does not keep all the headers around its name in memory. */
export function storedName(field: Uint8Array, isPax: boolean): StoredName {
  return { bytes: new Uint8Array(untilNul(field)), isPax };
}

export function parseCount(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : Number.NaN;
}
