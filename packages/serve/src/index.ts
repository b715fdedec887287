export { contentResponse } from './content-response.js';
export type { NodeRequest, NodeResponse } from './node-types.js';
export type { ServeOptions } from './options.js';
export {
  type Content,
  ContentDoesNotExistError,
  type ContentProvider,
  createPartialContentHandler,
  type Logger,
  type Range,
} from './partial-content.js';
export { serveContent } from './serve-content.js';
