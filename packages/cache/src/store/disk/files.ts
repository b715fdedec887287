// The files of a disk store, and how they are written. docs/stored-cache.md describes them.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs/promises';
import { dirname } from 'node:path';

/** What a file takes on most file systems is a multiple of this. */
export const BLOCK_BYTES = 4096;
/** Values, and the temporary files that a killed process leaves. No other file is ever evicted. */
export const EVICTABLE = /^[a-z\d-]+\.readseeker(-[a-f\d-]{36})?$/;

export function blocksOf(bytes: number): number {
  return Math.max(1, Math.ceil(bytes / BLOCK_BYTES));
}

/** The blocks that a file takes, or 0 if there is none. */
export async function blocksAt(path: string): Promise<number> {
  const stats = await fs.lstat(path).catch(ignoreAbsence);
  return stats ? blocksOf(stats.size) : 0;
}

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? '');
}

export function ignoreAbsence(error: unknown): undefined {
  if (!hasCode(error, 'ENOENT')) throw error;
}

/** Renaming is atomic. There is no fsync, since the cache checks what a power cut may damage. */
export async function replaceFile(
  path: string,
  content: Uint8Array | string,
  mode = 0o600,
): Promise<void> {
  const folder = dirname(path);
  const temporary = `${path.replace(/(\.readseeker)?$/, '.readseeker')}-${randomUUID()}`;
  const write = (): Promise<void> => fs.writeFile(temporary, content, { mode });
  try {
    await write().catch(async (error: unknown) => {
      ignoreAbsence(error);
      await makeFolder(folder);
      await write();
    });
    // Another process may have evicted it already.
    await fs.rename(temporary, path).catch(ignoreAbsence);
  } catch (error) {
    await fs.unlink(temporary).catch(() => {});
    throw error;
  }
}

/** Node's `recursive` option never returns where the parent exists and says ENOENT, as /proc does. */
async function makeFolder(path: string): Promise<void> {
  const make = (): Promise<void> =>
    fs.mkdir(path, 0o700).catch((error: unknown) => {
      if (!hasCode(error, 'EEXIST')) throw error;
    });
  try {
    await make();
  } catch (error) {
    if (!hasCode(error, 'ENOENT') || dirname(path) === path) throw error;
    await makeFolder(dirname(path));
    await make();
  }
}
