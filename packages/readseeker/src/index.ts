export { ReadSeeker, SeekCurrent, SeekEnd, SeekStart, type Whence } from './cursor/read-seeker.js';
export type {
  FromResponseOptions,
  HeaderValues,
  Locator,
  OpenOptions,
  ReadSeekerEvent,
} from './http/options.js';
export { fromResponse, HttpReadSeeker, open, type RemoteSource } from './open.js';
export * from './pure.js';
export { fromBytes, type OwnedBytes, readBytes } from './sources/bytes.js';
export { concat, section } from './sources/views.js';

// For writing a Source, or a `fetch` wrapper, of your own.
export { BaseSource } from './sources/base-source.js';
export { SourceWrapper, type WrapperOptions } from './sources/source-wrapper.js';
export type { Fetch, FetchInit, FetchResponse } from './transport/fetch.js';
export { defaultFetch } from './transport/request.js';

// Earlier releases exported these, and so must every later one.
export {
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  isTransient,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  Limiter,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  abortable,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  linkSignals,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  onAbort,
  /** @deprecated Plumbing for our own packages, now in `@core/readseeker/internal`. */
  sleep,
} from './internal.js';
