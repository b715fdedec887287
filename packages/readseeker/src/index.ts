export { fromBytes } from './from-bytes.js';
export { fromResponse, HttpReadSeeker, open } from './http/open.js';
export type * from './http/options.js';
export * from './pure.js';
export { ReadSeeker, SeekCurrent, SeekEnd, SeekStart, type Whence } from './read-seeker.js';
export { section } from './section.js';

// For writing a Source of your own.
export { BaseSource } from './base-source.js';
export { Limiter } from './limiter.js';
export { abortable, linkSignals, onAbort } from './signals.js';
export { SourceWrapper } from './source-wrapper.js';
