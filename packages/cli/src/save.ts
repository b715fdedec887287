// Writes a file so that its name never stands for anything but the whole of it.
import { randomBytes } from 'node:crypto';
import { createWriteStream, lstatSync, openSync, rmSync } from 'node:fs';
import { link, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Refuses a path that we may not replace. A rename would replace even a device or a link. */
export function checkTarget(path: string, force: boolean): void {
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (/[/\\]$/.test(path) || (existing && !existing.isFile())) {
    throw new Error(`${path} is not a regular file. Name one with --output.`);
  }
  if (existing && !force) throw new Error(`${path} exists. Use --force to overwrite it.`);
}

/** Writes `chunks` under a temporary name, which a failure or a signal removes, and then renames. */
export async function save(
  chunks: AsyncIterable<Uint8Array>,
  path: string,
  force: boolean,
): Promise<void> {
  const temporary = join(dirname(path), `.readseeker-${randomBytes(6).toString('hex')}.part`);
  const cleanUp = (): void => {
    rmSync(temporary, { force: true });
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  };
  // Dying of the signal, not merely exiting, is what makes a shell stop the script that ran us.
  const stop = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  try {
    await pipeline(chunks, createWriteStream(temporary, { fd: create(temporary), flush: true }));
    await (force ? rename(temporary, path) : renameIfAbsent(temporary, path));
  } finally {
    cleanUp();
  }
}

/** Synchronous, so that no signal can be handled while the file is half-way to existing. */
function create(path: string): number {
  try {
    return openSync(path, 'wx');
  } catch (cause) {
    const [reason] = (cause as Error).message.split(',');
    throw new Error(`Cannot write in ${dirname(path)} (${reason}).`, { cause });
  }
}

/** A link fails if a file has appeared meanwhile. Some file systems have none, so look and rename. */
async function renameIfAbsent(from: string, to: string): Promise<void> {
  try {
    await link(from, to);
  } catch {
    checkTarget(to, false);
    await rename(from, to);
  }
}
