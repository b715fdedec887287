import type { Entry } from '@core/archive';
import { printable } from '@core/archive/printable';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { LinePrinter } from '../output.js';
import { Selection } from '../selection.js';
import type { Session } from '../session.js';
import { toJson } from '../text.js';

const SIZE_COLUMNS = 12;
const METHOD_COLUMNS = 9;
const TIME_COLUMNS = 20;
const TYPE_LETTERS = { file: '-', directory: 'd', symlink: 'l', hardlink: 'h', other: '?' };

/** Prints each entry as it is found. */
export async function run(invocation: Invocation, session: Session): Promise<number> {
  const selection = await Selection.of(invocation);
  const { json, long = false } = invocation.flags;
  const format = json ? formatJson : formatLine;

  using _ = session.showProgress({ hasOutput: true });
  const lines = new LinePrinter();
  await withArchive(invocation, session, async (archive) => {
    for await (const entry of archive.entries()) {
      if (selection.chooses(entry)) await lines.print(format(entry, long));
    }
  }).finally(() => lines.flush());
  return (await selection.finish()) > 0 ? 1 : 0;
}

function formatJson(entry: Entry, isLong: boolean): string {
  const { name, type, size, mtime, mode, linkTarget, compressedSize, method, isEncrypted } = entry;
  const details = isLong && { compressedSize, method, isEncrypted };
  return toJson({ name, type, size, mtime, mode, linkTarget, ...details });
}

function formatLine(entry: Entry, isLong: boolean): string {
  const { name, size, compressedSize, method, isEncrypted, mtime, linkTarget } = entry;
  // `toJSON` gives null for a time that a Date cannot hold.
  const time = (mtime.toJSON() as string | null)?.replace(/\.\d+Z$/, 'Z') ?? '-';
  const link = linkTarget === undefined ? '' : ` -> ${linkTarget}`;
  const storage = `${method}${isEncrypted ? '*' : ''}`.padEnd(METHOD_COLUMNS);
  const sizes = isLong
    ? [formatMode(entry), formatSize(size), formatSize(compressedSize), storage]
    : [formatSize(size)];
  return [...sizes, time.padEnd(TIME_COLUMNS), printable(name + link)].join('  ');
}

function formatSize(size: number | undefined): string {
  return String(size ?? '-').padStart(SIZE_COLUMNS);
}

/** As ls(1) shows it, with question marks where the archive has no permissions. */
function formatMode({ type, mode }: Entry): string {
  if (mode === undefined) return TYPE_LETTERS[type] + '?'.repeat(9);
  const triples = [6, 3, 0].map((shift) => {
    const has = (bit: number): boolean => ((mode >> shift) & bit) !== 0;
    const isSpecial = ((mode >> (9 + shift / 3)) & 1) !== 0;
    const execute = isSpecial ? (shift === 0 ? 'Tt' : 'Ss') : '-x';
    return `${has(4) ? 'r' : '-'}${has(2) ? 'w' : '-'}${execute[Number(has(1))]}`;
  });
  return TYPE_LETTERS[type] + triples.join('');
}
