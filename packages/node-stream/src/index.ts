export { fromFile } from './from-file.js';
export { createReadStream, type StreamOptions, toNodeReadable } from './readable.js';
export { RangeSlicer } from './range-slicer.js';
export { type SliceOffsets, type SliceRange, sliceStream } from './slice-stream.js';
