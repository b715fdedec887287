export { type SharedCache, type SharedCacheOptions, sharedCache } from './shared-cache.js';
export type { SharedSource } from './shared-source.js';
export type { SkipReason, Store, StoreEvent, StoreOptions, StoreSettings } from './store.js';
