export { download } from './download.js';
export { DownloadError, type DownloadErrorCode } from './errors.js';
export { fileNameOf } from './file-name.js';
export * from './follow.js';
export type {
  DownloadEvent,
  DownloadOptions,
  DownloadPath,
  DownloadResult,
  RestartReason,
} from './options.js';
