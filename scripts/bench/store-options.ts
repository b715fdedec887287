import { join } from 'node:path';
import type { CacheOptions } from '@core/cache';
import { diskStore } from '@core/cache/disk';
import type { Job } from './programs.js';

export interface StoreInput {
  store?: 'empty' | 'warm';
}

/** Each run opens its store anew. The key is the file's path, since every run has another origin. */
export function storeOptions({ store, url, folder, scratch }: Job & StoreInput): CacheOptions {
  if (!store) return {};
  const directory = join(store === 'warm' ? scratch : folder, 'store');
  return { store: diskStore(directory), key: new URL(url).pathname };
}
