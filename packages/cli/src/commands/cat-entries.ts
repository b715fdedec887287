// `cat URL ENTRY...`. It is apart from `cat URL`, which then loads no archive code.
import { type Archive, type Entry, UnsupportedArchiveError } from '@core/archive';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { writeContent } from '../content-output.js';
import { report } from '../errors.js';
import type { RangeOption } from '../options.js';
import { resolveRange, slice } from '../range.js';
import type { Session } from '../session.js';

/** As with cat(1), a name that is no file does not stop the others. */
export function run(invocation: Invocation, session: Session): Promise<number> {
  const { operands, flags } = invocation;
  return withArchive(invocation, session, async (archive) => {
    const names = operands.slice(1);
    // Only a zip can say where all the entries lie without being read.
    if (archive.format === 'zip' && !flags.range) await prefetch(archive, names);

    let exitCode = 0;
    for (const name of names) {
      let isFound = false;
      for await (const entry of filesFor(archive, name)) {
        isFound = true;
        await writeContent(read(entry, flags.range), flags.force);
      }
      if (isFound) continue;
      await report(whyNoFile(name, await entryNamed(archive, name)));
      exitCode = 1;
    }
    return exitCode;
  });
}

async function prefetch(archive: Archive, names: string[]): Promise<void> {
  const entries: Entry[] = [];
  for (const name of names) for await (const entry of filesFor(archive, name)) entries.push(entry);
  archive.prefetch(entries);
}

/** The file of that name, or else those that it matches as a glob. */
async function* filesFor(archive: Archive, name: string): AsyncIterable<Entry> {
  const named = await entryNamed(archive, name);
  if (named && isFile(named)) yield named;
  if (named || !/[*?[{]/.test(name)) return;
  const globs = new (await import('../globs.js')).Globs([name]);
  for await (const entry of archive.entries()) {
    if (isFile(entry) && globs.chooses(entry.name)) yield entry;
  }
}

async function entryNamed(archive: Archive, name: string): Promise<Entry | undefined> {
  return (await archive.get(name)) ?? archive.get(`${name}/`);
}

function isFile({ type }: Entry): boolean {
  return type === 'file' || type === 'hardlink';
}

function whyNoFile(name: string, entry: Entry | undefined): string {
  if (!entry) return `The archive has no entry ${name} (readseeker ls lists them).`;
  if (entry.linkTarget) return `${name} is not a file: it links to ${entry.linkTarget}.`;
  return `${name} is not a file: its type is ${entry.type}.`;
}

async function* read(entry: Entry, range: RangeOption | undefined): AsyncIterable<Uint8Array> {
  if (!range) return yield* entry.stream();
  const wanted = resolveRange(range, entry.size);
  // An entry that cannot seek is read from its start.
  await using seekable = await entry.source().catch((error: unknown) => {
    if (error instanceof UnsupportedArchiveError) return undefined;
    throw error;
  });
  yield* seekable ? seekable.range(wanted.start, wanted.end) : slice(entry.stream(), wanted);
}
