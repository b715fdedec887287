export { fromFile } from './from-file.js';
export { createReadStream, type StreamOptions, toNodeReadable } from './readable.js';
