import { ReadSeekerError } from '@core/readseeker';
import { brand } from '@core/readseeker/internal';
import { mediaTypeOf } from './identity.js';
import type { Opening } from './opening.js';

export type DownloadErrorCode =
  /** There is a file at the path, and `overwrite` is not set. */
  | 'ERR_FILE_EXISTS'
  /** The path is a folder, a link or a device, which is never replaced. */
  | 'ERR_NOT_A_FILE'
  /** The disk is full, or the like. `cause` is the file system's error. */
  | 'ERR_WRITE'
  /** Another download is writing to the path, or has taken it over. */
  | 'ERR_DOWNLOAD_IN_PROGRESS'
  /** The file does not have the hash given as `sha256`. */
  | 'ERR_CHECKSUM'
  /** A page came in place of the rest of the file, as when a link has expired. */
  | 'ERR_UNEXPECTED_CONTENT';

/** The file could not be saved. A fault of the server or the network is one of the core's errors. */
export class DownloadError extends ReadSeekerError {
  static {
    brand(this, 'DownloadError');
  }
  override readonly name = 'DownloadError';
  override readonly code: DownloadErrorCode;

  constructor(code: DownloadErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** Turns an error of the file system into a `DownloadError`, and leaves any other as it is. */
export function asWriteError(error: unknown, folder: string): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  // The rest of Node's message names the call and the partial file.
  const [reason] = error.message.split(',');
  return new DownloadError('ERR_WRITE', `Cannot write in ${folder} (${reason}).`, { cause: error });
}

export function standInError(
  { source, status }: Opening,
  expectedSize: number | undefined,
): DownloadError {
  const length = source.size === undefined ? 'a page' : `${source.size} bytes`;
  const file = expectedSize === undefined ? 'the file' : `the file of ${expectedSize} bytes`;
  return new DownloadError(
    'ERR_UNEXPECTED_CONTENT',
    `${source.remoteInfo?.url} answered ${status} with ${length} of ` +
      `${mediaTypeOf(source) ?? 'no stated type'}, and not with ${file} that was partly downloaded. ` +
      'The link or the login may have expired. To save what it sends now, pass `resume: false`.',
  );
}

export function inProgressError(path: string): DownloadError {
  return new DownloadError('ERR_DOWNLOAD_IN_PROGRESS', `Another download is writing ${path}.`);
}

export function takenOverError(partialPath: string): DownloadError {
  const message = `${partialPath} was deleted, or taken over by another download.`;
  return new DownloadError('ERR_DOWNLOAD_IN_PROGRESS', message);
}
