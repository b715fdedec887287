import { type Entry, openArchive } from '@core/archive';
import type { Invocation } from '../command-line.js';
import { print } from '../output.js';
import type { Session } from '../session.js';
import { printable, toJson } from '../text.js';

/** Prints each entry as it is found. */
export async function ls({ urls: [url], json }: Invocation, { options }: Session): Promise<void> {
  await using archive = await openArchive(url, options);
  for await (const entry of archive.entries()) {
    const { name, type, size, mtime, mode, linkTarget } = entry;
    await print(json ? toJson({ name, type, size, mtime, mode, linkTarget }) : format(entry));
  }
}

function format({ name, size, mtime, linkTarget }: Entry): string {
  // `toJSON` gives null for a time that a Date cannot hold.
  const time = (mtime.toJSON() as string | null)?.replace(/\.\d+Z$/, 'Z') ?? '-';
  const link = linkTarget === undefined ? '' : ` -> ${linkTarget}`;
  return `${String(size).padStart(12)}  ${time.padEnd(20)}  ${printable(name + link)}`;
}
