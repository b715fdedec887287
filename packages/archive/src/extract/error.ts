import { ReadSeekerError } from '@core/readseeker';
import { brand } from '@core/readseeker/internal';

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
