import { ReadSeekerError } from '@core/readseeker';

/** The file is something else: an HTML page, or another kind of archive than was asked for. */
export class NotAnArchiveError extends ReadSeekerError {
  override readonly name = 'NotAnArchiveError';
  override readonly code = 'ERR_NOT_AN_ARCHIVE';
}

/** The archive is truncated, fails a checksum or contradicts itself. */
export class CorruptArchiveError extends ReadSeekerError {
  override readonly name = 'CorruptArchiveError';
  override readonly code = 'ERR_CORRUPT_ARCHIVE';
}

/** The archive is sound, but this needs what we do not do, such as decrypting. */
export class UnsupportedArchiveError extends ReadSeekerError {
  override readonly name = 'UnsupportedArchiveError';
  override readonly code = 'ERR_UNSUPPORTED_ARCHIVE';
}

/** An entry or the metadata is larger than a limit. The message names the option that raises it. */
export class ArchiveLimitError extends ReadSeekerError {
  override readonly name = 'ArchiveLimitError';
  override readonly code = 'ERR_ARCHIVE_LIMIT';
}
