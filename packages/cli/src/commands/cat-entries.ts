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
    let exitCode = 0;
    for (const name of operands.slice(1)) {
      const entry = (await archive.get(name)) ?? (await archive.get(`${name}/`));
      let hasPrinted = false;
      for await (const each of entry ? [entry] : matching(archive, name)) {
        if (each.type !== 'file' && each.type !== 'hardlink') continue;
        await writeContent(read(each, flags.range), flags.force);
        hasPrinted = true;
      }
      if (hasPrinted) continue;
      await report(whyNoFile(name, entry));
      exitCode = 1;
    }
    return exitCode;
  });
}

async function* matching(archive: Archive, name: string): AsyncIterable<Entry> {
  if (!/[*?[{]/.test(name)) return;
  const globs = new (await import('../globs.js')).Globs([name]);
  for await (const entry of archive.entries()) if (globs.chooses(entry.name)) yield entry;
}

function whyNoFile(name: string, entry: Entry | undefined): string {
  if (!entry) return `The archive has no entry ${name} (readseeker ls lists them).`;
  if (entry.linkTarget) return `${name} is not a file: it links to ${entry.linkTarget}.`;
  return `${name} is not a file: its type is ${entry.type}.`;
}

async function* read(entry: Entry, range: RangeOption | undefined): AsyncIterable<Uint8Array> {
  if (!range) return yield* entry.stream();
  const wanted = resolveRange(range, entry.size);
  // Only a stored entry can seek. Any other is read from its start.
  await using stored = await entry.source().catch((error: unknown) => {
    if (error instanceof UnsupportedArchiveError) return undefined;
    throw error;
  });
  yield* stored ? stored.range(wanted.start, wanted.end) : slice(entry.stream(), wanted);
}
