// The names of a download's files, and giving the whole file its own.
import { createHash } from 'node:crypto';
import { linkSync, lstatSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DownloadError } from './errors.js';
import { MAX_NAME_BYTES } from './file-name.js';

/** At four bytes each, these leave room for a hash and a suffix. */
const SHORTENED_CHARACTERS = 50;

/** The path of the partial file (`part`) or of its record (`json`), beside the target. */
export function besideTarget(target: string, extension: 'part' | 'json'): string {
  const name = basename(target);
  const suffix = `.readseeker.${extension}`;
  if (Buffer.byteLength(name + suffix) <= MAX_NAME_BYTES) return target + suffix;
  const head = Array.from(name).slice(0, SHORTENED_CHARACTERS).join('');
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 16);
  return join(dirname(target), `${head}-${hash}${suffix}`);
}

/** Refuses a path that we may not replace. A rename would replace even a device or a link. */
export function checkTarget(path: string, overwrite: boolean): void {
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (/[/\\]$/.test(path) || (existing && !existing.isFile())) {
    throw new DownloadError('ERR_NOT_A_FILE', `${path} is not a regular file.`);
  }
  if (existing && !overwrite) {
    throw new DownloadError('ERR_FILE_EXISTS', `${path} exists. Pass \`overwrite\` to replace it.`);
  }
}

/** Gives the file at `from` the name `to`. The old name may remain. */
export function publish(from: string, to: string, overwrite: boolean): void {
  if (!overwrite && tryLink(from, to)) return;
  checkTarget(to, overwrite);
  renameSync(from, to);
}

/** Unlike a rename, a link fails if a file has appeared meanwhile. Some file systems have none. */
function tryLink(from: string, to: string): boolean {
  try {
    linkSync(from, to);
    return true;
  } catch {
    return false;
  }
}
