export { toFileHandle } from './file-handle.js';
export { fromFile } from './from-file.js';
export type { StreamOptions } from './options.js';
export { RangeSlicer } from './range-slicer.js';
export type { ReadStream } from './read-stream.js';
export { createReadStream, toNodeReadable } from './readable.js';
export { type SliceOffsets, type SliceRange, sliceStream } from './slice-stream.js';
