import { ReadSeekerError } from '@core/readseeker';
import { brand } from '@core/readseeker/internal';

/** The file is something else: an HTML page, or another kind of archive than was asked for. */
export class NotAnArchiveError extends ReadSeekerError {
  static {
    brand(this, 'NotAnArchiveError');
  }
  override readonly name = 'NotAnArchiveError';
  override readonly code = 'ERR_NOT_AN_ARCHIVE';
}

/** The archive is truncated, fails a checksum or contradicts itself. */
export class CorruptArchiveError extends ReadSeekerError {
  static {
    brand(this, 'CorruptArchiveError');
  }
  override readonly name = 'CorruptArchiveError';
  override readonly code = 'ERR_CORRUPT_ARCHIVE';
  /** `'truncated'` if the data merely stops early, which casts no doubt on what came before. */
  readonly reason: 'truncated' | undefined;

  constructor(message?: string, options?: ErrorOptions & { reason?: 'truncated' | undefined }) {
    super(message, options);
    this.reason = options?.reason;
  }
}

export type PasswordFault = 'missing-password' | 'wrong-password';

/** The archive is sound, but reading this takes a password, or a method that is not supported. */
export class UnsupportedArchiveError extends ReadSeekerError {
  static {
    brand(this, 'UnsupportedArchiveError');
  }
  override readonly name = 'UnsupportedArchiveError';
  override readonly code = 'ERR_UNSUPPORTED_ARCHIVE';
  /** Set if the right password would help. */
  readonly reason: PasswordFault | undefined;
  /** How many parts a zip has that `zip -s` split, if its last was given without all the others. */
  readonly partCount?: number | undefined;

  constructor(
    message?: string,
    options?: ErrorOptions & { reason?: PasswordFault | undefined; partCount?: number | undefined },
  ) {
    super(message, options);
    this.partCount = options?.partCount;
    this.reason = options?.reason;
  }
}

/** An entry or the metadata is larger than a limit. The message names the option that raises it. */
export class ArchiveLimitError extends ReadSeekerError {
  static {
    brand(this, 'ArchiveLimitError');
  }
  override readonly name = 'ArchiveLimitError';
  override readonly code = 'ERR_ARCHIVE_LIMIT';
}
