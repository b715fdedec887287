// Carries an error between threads as bytes, since a blocked thread can receive no message.
import {
  ClosedError,
  ContentHasChangedError,
  HttpStatusError,
  InvalidRangeError,
  NetworkError,
  NoContentLengthError,
  ProtocolError,
  RangeRequestsNotSupportedError,
  ReadSeekerError,
  UnexpectedEofError,
} from '@core/readseeker/pure';

/** An error arrives as the first of these that it is an instance of. */
const CLASSES = {
  ClosedError,
  ContentHasChangedError,
  HttpStatusError,
  InvalidRangeError,
  NetworkError,
  NoContentLengthError,
  ProtocolError,
  RangeRequestsNotSupportedError,
  UnexpectedEofError,
  ReadSeekerError,
  RangeError,
  TypeError,
  Error,
};

// These keep the largest error within one answer, and end a cycle of causes.
const MAX_TEXT = 2000;
const MAX_FIELDS = 16;
const MAX_CAUSES = 3;

interface Description {
  type: keyof typeof CLASSES;
  message: string;
  /** Its name, and those of its own properties that are plain values, such as `code` and `status`. */
  fields: object;
  cause?: Description | undefined;
}

export function encodeError(error: unknown): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(describe(error, MAX_CAUSES)));
}

export function decodeError(bytes: Uint8Array): Error {
  // A browser's TextDecoder refuses shared memory, so it is given a copy.
  return revive(JSON.parse(new TextDecoder().decode(bytes.slice())) as Description);
}

function describe(thrown: unknown, causes: number): Description {
  const error = (typeof thrown === 'object' && thrown ? thrown : { message: thrown }) as Error;
  const [type = 'Error'] = Object.entries(CLASSES).find(([, type]) => error instanceof type) ?? [];
  const fields = [['name', error.name], ...Object.entries(error)]
    .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
    .slice(0, MAX_FIELDS)
    .map(([key, value]) => [key, typeof value === 'string' ? value.slice(0, MAX_TEXT) : value]);
  return {
    type: type as Description['type'],
    message: String(error.message ?? 'The source failed.').slice(0, MAX_TEXT),
    fields: Object.fromEntries(fields),
    cause: error.cause !== undefined && causes > 0 ? describe(error.cause, causes - 1) : undefined,
  };
}

function revive({ type, message, fields, cause }: Description): Error {
  const error = new (CLASSES[type] as new (message: string) => Error)(message);
  return Object.assign(error, fields, cause && { cause: revive(cause) });
}
