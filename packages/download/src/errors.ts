import { brand, ReadSeekerError } from '@core/readseeker';

export type DownloadErrorCode =
  'ERR_FILE_EXISTS' | 'ERR_NOT_A_FILE' | 'ERR_WRITE' | 'ERR_DOWNLOAD_IN_PROGRESS' | 'ERR_CHECKSUM';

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

export function inProgressError(path: string): DownloadError {
  return new DownloadError('ERR_DOWNLOAD_IN_PROGRESS', `Another download is writing ${path}.`);
}

export function takenOverError(partialPath: string): DownloadError {
  const message = `${partialPath} was deleted, or taken over by another download.`;
  return new DownloadError('ERR_DOWNLOAD_IN_PROGRESS', message);
}
