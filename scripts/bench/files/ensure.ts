import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import type { Context } from '../workload.js';

/** Has `write` make the file, unless an earlier workload or run has. Resolves to `name`. */
export async function ensureFile(
  { folder }: Context,
  name: string,
  write: (path: string) => Promise<unknown>,
): Promise<string> {
  if (!existsSync(join(folder, name))) {
    const unfinished = join(folder, `${randomUUID()}-${name}`);
    await write(unfinished);
    await rename(unfinished, join(folder, name));
  }
  return name;
}
