import { type Archive, openArchive } from '@core/archive';
import type { Invocation } from './command-line.js';
import type { Session } from './session.js';
import { openLocal, parseTarget } from './target.js';

/** Opens the archive that the first operand names, for as long as `work` takes. */
export async function withArchive<T>(
  { operands }: Invocation,
  session: Session,
  work: (archive: Archive) => Promise<T>,
): Promise<T> {
  const target = parseTarget(operands[0]);
  if (target instanceof URL) {
    // Object stores often serve a tar.gz as a tar with Content-Encoding: gzip.
    const options = { ...session.options, ...(await session.storeOptions()), keepEncoding: true };
    await using archive = await openArchive(target, options);
    return await work(archive);
  }
  await using file = await openLocal(target);
  await using archive = await openArchive(file);
  return await work(archive);
}
