export * from './errors.js';
export { usualName } from './names.js';
export { openArchive, openTar, openZip } from './open.js';
export type { ArchiveOptions } from './options.js';
export type { IndexTarget } from './saved-index/setting.js';
export type { ArchiveTarget } from './target.js';
export type {
  Archive,
  ArchiveFormat,
  Entry,
  EntryReadOptions,
  EntryTextOptions,
  EntryType,
  SaveIndexOptions,
} from './types.js';
