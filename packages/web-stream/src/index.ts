export { type BlobLike, type BlobLikeOptions, toBlobLike } from './blob-like.js';
export { fromBlob } from './from-blob.js';
export { type StreamOptions, toWebStream } from './web-stream.js';
