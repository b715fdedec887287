// The parts of the core that do no I/O, for packages that must not load a transport.
export { type ContentRange, parseContentRange } from './content-range.js';
export * from './errors.js';
export { checkOffset, clampRange } from './offsets.js';
export type { ByteRange, RangesResponse, ReadOptions, Source } from './source.js';
