import { randomUUID } from 'node:crypto';
import { accessSync, constants, lstatSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { NotAnArchiveError, type SaveIndexOptions } from '@core/archive';
import { gunzipped } from '@core/archive/gzip';
import { printable } from '@core/archive/printable';
import { fileNameOf } from '@core/download';
import { withArchive } from '../archive.js';
import type { Invocation } from '../command-line.js';
import { writeContent } from '../content-output.js';
import { codeOf, UsageError } from '../errors.js';
import { printResult } from '../output.js';
import type { Session } from '../session.js';
import { openTarget, parseTarget, type Target } from '../target.js';
import { formatBytes } from '../text.js';

export async function run(invocation: Invocation, session: Session): Promise<void> {
  const { operands, flags } = invocation;
  const { output = defaultName(parseTarget(operands[0])), force = false } = flags;
  if (output === '-') return writeContent([await makeIndex(invocation, session)], force);

  // The pass may take hours, so what would stop the saving must show before it.
  checkOutput(output, force);
  const index = await makeIndex(invocation, session);
  checkOutput(output, force);
  await saveWhole(output, index);
  if (!flags.quiet) await printResult(`Saved ${printable(output)} (${formatBytes(index.length)})`);
}

function defaultName(target: Target): string {
  const name = 'url' in target ? fileNameOf(target.url) : basename(target.path);
  if (!name) throw new UsageError('The URL does not end with a file name. Give one with --output.');
  return `${name}.index`;
}

async function makeIndex(invocation: Invocation, session: Session): Promise<Uint8Array> {
  using bar = session.showProgress();
  const options: SaveIndexOptions = {
    onProgress: ({ bytes, totalBytes }) => bar.update(bytes, totalBytes),
  };
  try {
    return await withArchive(invocation, session, (archive) => archive.saveIndex(options));
  } catch (error) {
    if (!(error instanceof NotAnArchiveError)) throw error;
    // A gzip file that holds no tar can have an index too.
    await using file = await openTarget(parseTarget(invocation.operands[0]), session.options);
    const magic = new Uint8Array(2);
    await file.readAt(magic, 0);
    if (magic[0] !== 0x1f || magic[1] !== 0x8b) throw error;
    return await gunzipped(file).saveIndex(options);
  }
}

function checkOutput(path: string, force: boolean): void {
  let existing: ReturnType<typeof lstatSync>;
  try {
    accessSync(dirname(path), constants.W_OK);
    existing = lstatSync(path, { throwIfNoEntry: false });
  } catch (cause) {
    throw writeError(path, cause);
  }
  if (existing && !existing.isFile()) throw new Error(`${path} is not a regular file.`);
  if (existing && !force) throw new Error(`${path} exists. Use --force to overwrite it.`);
}

/** The name appears only once all the bytes are there. */
async function saveWhole(path: string, bytes: Uint8Array): Promise<void> {
  const temporary = join(dirname(path), `.readseeker-${randomUUID()}`);
  try {
    await writeFile(temporary, bytes, { flag: 'wx', flush: true });
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true });
    throw writeError(path, cause);
  }
}

function writeError(path: string, cause: unknown): Error {
  return new Error(`Cannot write in ${dirname(path)} (${codeOf(cause)}).`, { cause });
}
