import {
  type Archive,
  type ArchiveOptions,
  openArchive,
  UnsupportedArchiveError,
} from '@core/archive';
import type { Invocation } from './command-line.js';
import { mainPart, numberedParts, zipParts } from './parts.js';
import { askPassword } from './password.js';
import type { Session } from './session.js';
import { parseTarget, type Target } from './target.js';

/** Opens the archive that the first operand names, for as long as `work` takes. */
export async function withArchive<T>(
  { operands, flags }: Invocation,
  session: Session,
  work: (archive: Archive) => Promise<T>,
): Promise<T> {
  const target = mainPart(parseTarget(operands[0]));
  const index = flags.index === undefined ? undefined : parseTarget(flags.index);
  const options: ArchiveOptions = {
    ...session.options,
    ...('url' in target && (await session.storeOptions())),
    encoding: flags.encoding,
    maxDirectoryBytes: flags['max-listing'],
    password: flags.password || process.env.READSEEKER_PASSWORD || askPassword,
    index: index && (await session.locate(index)),
    // Object stores often serve a tar.gz as a tar with Content-Encoding: gzip.
    keepEncoding: true,
    spool: async (chunks) => (await import('./spool.js')).spool(chunks),
  };
  const openParts = async (parts: Target[]): Promise<Archive> => {
    const located = [];
    for (const part of parts) located.push(await session.locate(part));
    return openArchive(located, options);
  };

  const parts = await numberedParts(target, session.options);
  await using archive = await openParts(parts).catch((error: unknown) => {
    const count = error instanceof UnsupportedArchiveError ? error.partCount : undefined;
    const all = count === undefined ? undefined : zipParts(target, count);
    if (!all) throw error;
    return openParts(all);
  });
  return await work(archive);
}
