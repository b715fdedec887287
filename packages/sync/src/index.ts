export { openSync, type SyncOptions, startWorker } from './open-sync.js';
export {
  fromShared,
  type SharedHandle,
  type SharedSource,
  type ShareOptions,
  shareSource,
} from './share.js';
export type { SyncFile } from './sync-file.js';
