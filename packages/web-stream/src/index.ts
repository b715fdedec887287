export { fromBlob } from './from-blob.js';
export { type StreamOptions, toWebStream } from './web-stream.js';
