// The parts of the core that do no I/O, for packages that must not load a transport.
export {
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
} from './errors.js';
export type * from './source.js';

// Earlier releases exported these, and so must every later one.
export {
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  asBytes,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  checkOffset,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  checkWholeNumber,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  clampRange,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  toOffset,
} from './arguments.js';
export {
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  brand,
} from './errors.js';
export {
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  type ContentRange,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  escapeRawBytes,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  isHeaderText,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  isPublicHeader,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  parseContentRange,
} from './headers.js';
export {
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  notify,
} from './signals.js';
