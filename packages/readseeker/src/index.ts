export { fromBytes } from './cursor/from-bytes.js';
export { type OwnedBytes, readBytes } from './cursor/read-bytes.js';
export { ReadSeeker, SeekCurrent, SeekEnd, SeekStart, type Whence } from './cursor/read-seeker.js';
export { section } from './cursor/section.js';
export { fromResponse, HttpReadSeeker, open, type RemoteSource } from './open.js';
export type * from './http/options.js';
export * from './pure.js';

// For writing a Source, or a `fetch` wrapper, of your own.
export { BaseSource } from './cursor/base-source.js';
export { SourceWrapper } from './cursor/source-wrapper.js';
export { isTransient } from './http/retry.js';
export { Limiter } from './limiter.js';
export { abortable, linkSignals, onAbort, sleep } from './signals.js';
export type * from './transport/fetch.js';
export { defaultFetch } from './transport/send.js';
