// The names of a download's files, and giving the whole file its own.
import { createHash } from 'node:crypto';
import { fchmodSync, fchownSync, linkSync, lstatSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { DownloadError } from './errors.js';
import { MAX_NAME_BYTES } from './file-name.js';

/** At four bytes each, these leave room for a hash and a suffix. */
const SHORTENED_CHARACTERS = 50;

/** The partial file, its record, a partial file that was set aside, and two short-lived names. */
type Extension = 'part' | 'json' | 'old' | 'lock' | 'swap';

/** A name that is too long for the suffix is shortened, and given a hash. */
export function besideTarget(target: string, extension: Extension): string {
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

/** The mode for a new partial file, which must be no more open than the file that it will replace. */
export function partialMode(target: string): number {
  return ((lstatSync(target, { throwIfNoEntry: false })?.mode ?? 0o666) & 0o666) | 0o600;
}

/** Gives the open file the owner, group and permissions of the file that it will replace, if any. */
export function inheritAccess(fd: number, target: string): void {
  const existing = lstatSync(target, { throwIfNoEntry: false });
  if (!existing?.isFile()) return;
  // Only root may give a file away, but anybody may choose a group that they are in.
  const hasGroup = [existing.uid, -1].some((uid) =>
    succeeds(() => fchownSync(fd, uid, existing.gid)),
  );
  // Some file systems, such as FAT, have no permissions.
  succeeds(() => fchmodSync(fd, existing.mode & (hasGroup ? 0o777 : 0o707)));
}

/** Gives the file at `from` the name `to`. The old name may remain. */
export function publish(from: string, to: string, overwrite: boolean): void {
  // Unlike a rename, a link fails if a file has appeared meanwhile. Some file systems have none.
  if (!overwrite && succeeds(() => linkSync(from, to))) return;
  checkTarget(to, overwrite);
  renameSync(from, to);
}

function succeeds(call: () => void): boolean {
  try {
    call();
    return true;
  } catch {
    return false;
  }
}
