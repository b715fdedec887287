import { type Archive, type ArchiveOptions, openArchive } from '@core/archive';
import type { Invocation } from './command-line.js';
import { askPassword } from './password.js';
import type { Session } from './session.js';
import { openLocal, parseTarget } from './target.js';

/** Opens the archive that the first operand names, for as long as `work` takes. */
export async function withArchive<T>(
  { operands, flags }: Invocation,
  session: Session,
  work: (archive: Archive) => Promise<T>,
): Promise<T> {
  const target = parseTarget(operands[0]);
  const options: ArchiveOptions = {
    encoding: flags.encoding,
    maxDirectoryBytes: flags['max-listing'],
    password: flags.password || process.env.READSEEKER_PASSWORD || askPassword,
  };
  if (target instanceof URL) {
    await using archive = await openArchive(target, {
      ...session.options,
      ...(await session.storeOptions()),
      ...options,
      // Object stores often serve a tar.gz as a tar with Content-Encoding: gzip.
      keepEncoding: true,
      spool: async (chunks) => (await import('./spool.js')).spool(chunks, flags.quiet),
    });
    return await work(archive);
  }
  await using file = await openLocal(target);
  await using archive = await openArchive(file, options);
  return await work(archive);
}
