import type { Entry } from '@core/archive';
import { printable } from '@core/archive/printable';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { LinePrinter } from '../output.js';
import { Selection } from '../selection.js';
import type { Session } from '../session.js';
import { toJson } from '../text.js';

/** Prints each entry as it is found. */
export async function run(invocation: Invocation, session: Session): Promise<number> {
  const selection = await Selection.of(invocation);
  const format = invocation.flags.json ? formatJson : formatLine;

  const lines = new LinePrinter();
  await withArchive(invocation, session, async (archive) => {
    for await (const entry of archive.entries()) {
      if (selection.chooses(entry)) await lines.print(format(entry));
    }
  }).finally(() => lines.flush());
  return (await selection.finish()) > 0 ? 1 : 0;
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
