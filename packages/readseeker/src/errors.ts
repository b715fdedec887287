/** The base of every error we throw for a file. Match on `code` or with `instanceof`. */
export class ReadSeekerError extends Error {
  static {
    brand(this, 'ReadSeekerError');
  }
  // Names are spelled out because minifiers rename classes.
  override readonly name: string = 'ReadSeekerError';
  readonly code: string = 'ERR_READSEEKER';
}

/** The call needs the file's size, and the server has not stated it. */
export class NoContentLengthError extends ReadSeekerError {
  static {
    brand(this, 'NoContentLengthError');
  }
  override readonly name = 'NoContentLengthError';
  override readonly code = 'ERR_NO_CONTENT_LENGTH';
}

/** The server sent the whole file where a later part was asked for. */
export class RangeRequestsNotSupportedError extends ReadSeekerError {
  static {
    brand(this, 'RangeRequestsNotSupportedError');
  }
  override readonly name = 'RangeRequestsNotSupportedError';
  override readonly code = 'ERR_RANGE_REQUESTS_NOT_SUPPORTED';
}

/**
 * An offset is negative, not a safe integer, or beyond the end of the file. It is also thrown for
 * an unknown `whence`, and by `readBytes` for more bytes than a buffer can hold.
 */
export class InvalidRangeError extends ReadSeekerError {
  static {
    brand(this, 'InvalidRangeError');
  }
  override readonly name = 'InvalidRangeError';
  override readonly code = 'ERR_INVALID_RANGE';
}

/** The file is no longer the version that was opened. No byte of the new one was handed over. */
export class ContentHasChangedError extends ReadSeekerError {
  static {
    brand(this, 'ContentHasChangedError');
  }
  override readonly name = 'ContentHasChangedError';
  override readonly code = 'ERR_CONTENT_HAS_CHANGED';
}

/** The server answered with a status that carries no file. */
export class HttpStatusError extends ReadSeekerError {
  static {
    brand(this, 'HttpStatusError');
  }
  override readonly name = 'HttpStatusError';
  override readonly code = 'ERR_HTTP_STATUS';
  readonly status: number;
  /** The wait that a Retry-After or RateLimit header asked for, in ms. */
  readonly retryAfter: number | undefined;
  /**
   * The server's own short name for the fault, such as `ExpiredToken`. Nothing else of its error
   * page is kept, because that may quote a signature.
   */
  readonly serverCode: string | undefined;

  constructor(message: string, status: number, retryAfter?: number, serverCode?: string) {
    super(message);
    this.status = status;
    this.retryAfter = retryAfter;
    this.serverCode = serverCode;
  }
}

/** The response breaks HTTP in a way that leaves its bytes' place in the file uncertain. */
export class ProtocolError extends ReadSeekerError {
  static {
    brand(this, 'ProtocolError');
  }
  override readonly name = 'ProtocolError';
  override readonly code = 'ERR_PROTOCOL';
}

/**
 * The connection failed, stalled or ended early. Outside a browser, `cause.code` is the system's
 * code.
 */
export class NetworkError extends ReadSeekerError {
  static {
    brand(this, 'NetworkError');
  }
  override readonly name = 'NetworkError';
  override readonly code = 'ERR_NETWORK';
}

/** The data ended before the bytes that were required. */
export class UnexpectedEofError extends ReadSeekerError {
  static {
    brand(this, 'UnexpectedEofError');
  }
  override readonly name = 'UnexpectedEofError';
  override readonly code = 'ERR_UNEXPECTED_EOF';
}

/** The source was closed before or during the call. */
export class ClosedError extends ReadSeekerError {
  static {
    brand(this, 'ClosedError');
  }
  override readonly name = 'ClosedError';
  override readonly code = 'ERR_CLOSED';
}

type Class = abstract new (...args: never[]) => object;

/**
 * Makes `instanceof type` hold for every class that is branded with `name`, so that an error is
 * recognised when a program has two copies of a package. Call it in a `static` block.
 */
export function brand(type: Class, name: string): void {
  const mark = Symbol.for(`readseeker.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: Class, candidate: unknown): boolean {
      // A subclass with no brand of its own inherits this method, and must not match its siblings.
      if (this !== type) return Function.prototype[Symbol.hasInstance].call(this, candidate);
      return typeof candidate === 'object' && candidate !== null && mark in candidate;
    },
  });
}
