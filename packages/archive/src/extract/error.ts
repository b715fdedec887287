import { ReadSeekerError } from '@core/readseeker';
import { brand } from '@core/readseeker/internal';

/**
 * - `ERR_UNSAFE_PATH`: the name has `..` in it, or goes through a link that leads out of the folder.
 *   Without `rootfs`, also an absolute name, and a link whose target is absolute or may be outside.
 * - `ERR_FILE_EXISTS`: a folder is in the way, or a file is and `overwrite` is not set. So is an earlier
 *   entry `a` that is not empty, for the entry `a/b`.
 * - `ERR_WRITE`: the system refused, as it does a name that is too long.
 */
export type ExtractErrorCode = 'ERR_UNSAFE_PATH' | 'ERR_FILE_EXISTS' | 'ERR_WRITE';

/** An entry could not be put into the folder. For `ERR_WRITE`, `cause` is the system's error. */
export class ExtractError extends ReadSeekerError {
  static {
    brand(this, 'ExtractError');
  }
  override readonly name = 'ExtractError';
  override readonly code: ExtractErrorCode;

  constructor(code: ExtractErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
