export { type CachedSource, cached, canPrefetch } from './cached.js';
export { isCached } from './is-cached.js';
export type { CacheOptions } from './options.js';
export * from './store/index.js';
export type { Link } from './plan/link.js';
