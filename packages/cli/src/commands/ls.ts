import type { Entry } from '@core/archive';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { report } from '../errors.js';
import { LinePrinter } from '../output.js';
import type { Session } from '../session.js';
import { printable, toJson } from '../text.js';

/** Prints each entry as it is found. */
export async function run(invocation: Invocation, session: Session): Promise<number> {
  const [, ...patterns] = invocation.operands;
  const globs = patterns.length > 0 ? new (await import('../globs.js')).Globs(patterns) : undefined;
  const format = invocation.flags.json ? formatJson : formatLine;

  const lines = new LinePrinter();
  await withArchive(invocation, session, async (archive) => {
    for await (const entry of archive.entries()) {
      if (!globs || globs.chooses(entry.name)) await lines.print(format(entry));
    }
  }).finally(() => lines.flush());
  const misses = globs?.misses() ?? [];
  for (const miss of misses) await report(miss);
  return misses.length > 0 ? 1 : 0;
}

function formatJson({ name, type, size, mtime, mode, linkTarget }: Entry): string {
  return toJson({ name, type, size, mtime, mode, linkTarget });
}

function formatLine({ name, size, mtime, linkTarget }: Entry): string {
  // `toJSON` gives null for a time that a Date cannot hold.
  const time = (mtime.toJSON() as string | null)?.replace(/\.\d+Z$/, 'Z') ?? '-';
  const link = linkTarget === undefined ? '' : ` -> ${linkTarget}`;
  return `${String(size).padStart(12)}  ${time.padEnd(20)}  ${printable(name + link)}`;
}
