export {
  type SharedCache,
  type SharedCacheOptions,
  type SharedSource,
  sharedCache,
} from './shared-cache.js';
export type { Store, StoreEvent, StoreOptions, StoreSettings } from './store.js';
