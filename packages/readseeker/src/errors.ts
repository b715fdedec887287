/** The base of every error we throw for a file. Match on `code` or with `instanceof`. */
export class ReadSeekerError extends Error {
  // Names are spelled out because minifiers rename classes.
  override readonly name: string = 'ReadSeekerError';
  readonly code: string = 'ERR_READSEEKER';
}

/** The call needs the file's size, and the server has not stated it. */
export class NoContentLengthError extends ReadSeekerError {
  override readonly name = 'NoContentLengthError';
  override readonly code = 'ERR_NO_CONTENT_LENGTH';
}

/** The server sent the whole file where a later part was asked for. */
export class RangeRequestsNotSupportedError extends ReadSeekerError {
  override readonly name = 'RangeRequestsNotSupportedError';
  override readonly code = 'ERR_RANGE_REQUESTS_NOT_SUPPORTED';
}

/** An offset is negative, not a safe integer, or beyond the end of the file. */
export class InvalidRangeError extends ReadSeekerError {
  override readonly name = 'InvalidRangeError';
  override readonly code = 'ERR_INVALID_RANGE';
}

/** The file is no longer the version that was opened. No byte of the new one was handed over. */
export class ContentHasChangedError extends ReadSeekerError {
  override readonly name = 'ContentHasChangedError';
  override readonly code = 'ERR_CONTENT_HAS_CHANGED';
}

/** The server answered with a status that carries no file. */
export class HttpStatusError extends ReadSeekerError {
  override readonly name = 'HttpStatusError';
  override readonly code = 'ERR_HTTP_STATUS';
  declare readonly status: number;
  /** The wait that a Retry-After header asked for, in ms. */
  declare readonly retryAfter: number | undefined;

  constructor(message: string, status: number, retryAfter?: number) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
  }
}

/** The response breaks HTTP in a way that leaves its bytes' place in the file uncertain. */
export class ProtocolError extends ReadSeekerError {
  override readonly name = 'ProtocolError';
  override readonly code = 'ERR_PROTOCOL';
}

/** The connection failed, stalled or ended early. */
export class NetworkError extends ReadSeekerError {
  override readonly name = 'NetworkError';
  override readonly code = 'ERR_NETWORK';
}

/** The data ended before the bytes that were required. */
export class UnexpectedEofError extends ReadSeekerError {
  override readonly name = 'UnexpectedEofError';
  override readonly code = 'ERR_UNEXPECTED_EOF';
}

/** The source was closed before or during the call. */
export class ClosedError extends ReadSeekerError {
  override readonly name = 'ClosedError';
  override readonly code = 'ERR_CLOSED';
}
