import { webChunks } from './chunks.js';
import { isFetchFailure, networkError, rootOf } from './failures.js';
import type { FetchInit, Platform } from './fetch.js';

/** A browser follows redirects and drains bodies by itself, and tells no reason for a failure. */
export const platform: Platform = {
  isBrowser: true,
  defaultFetch: (url, init) => fetch(url, init),
  // Chromium's cache fails or shortens parallel ranges on one URL.
  send: (fetch, url, init) => fetch(url.href, { ...init, cache: 'no-store' } as FetchInit),
  chunksOf: webChunks,
  isNetworkFailure: isFetchFailure,
  requestError: (url, thrown) =>
    networkError(url, `${rootOf(thrown).reason}. Check the connection, and that CORS is allowed`),
};
