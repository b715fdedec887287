export * from './errors.js';
export { openArchive, openTar, openZip } from './open.js';
export type { ArchiveOptions } from './options.js';
export type { Archive, ArchiveFormat, Entry, EntryReadOptions, EntryType } from './types.js';
