// The records of a pax extended header (POSIX.1-2001, pax, "Extended Header"). No I/O.
import { parseText } from './header.js';

const SPACE = 0x20;
const NEWLINE = 0x0a;
const EQUALS = 0x3d;

/** What extended headers say in place of a member's own header. */
export interface Overrides {
  name?: string | undefined;
  linkTarget?: string | undefined;
  size?: number | undefined;
  mtime?: number | undefined;
  isSparse?: boolean;
  /** A sparse member's own header has a made-up name, and the size without the holes. */
  sparseName?: string | undefined;
  sparseSize?: number | undefined;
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
  const text = (): string | undefined => parseText(value) || undefined;
  const count = (): number | undefined => (value.length ? parseCount(parseText(value)) : undefined);
  if (key.startsWith('GNU.sparse.') || key === 'SUN.holesdata') overrides.isSparse = true;
  if (key === 'path') overrides.name = text();
  else if (key === 'linkpath') overrides.linkTarget = text();
  else if (key === 'size') overrides.size = count();
  else if (key === 'mtime') overrides.mtime = value.length ? Number(text()) : undefined;
  else if (key === 'GNU.sparse.name') overrides.sparseName = text();
  else if (key === 'GNU.sparse.size' || key === 'GNU.sparse.realsize')
    overrides.sparseSize = count();
}

function parseCount(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : Number.NaN;
}
