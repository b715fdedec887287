export { type CachedSource, cached } from './cached.js';
export type { CacheOptions } from './options.js';
export * from './store/index.js';
export type { Link } from './plan/link.js';
