import type { Fetch } from './options.js';

/**
 * A page follows redirects unseen, so any request may turn out to be cross-origin. There we send
 * only what needs no CORS preflight: no suffix range, and no list of ranges.
 */
export const IN_BROWSER = 'document' in globalThis || 'importScripts' in globalThis;

export const defaultFetch: Fetch = (url, init) => fetch(url, init);
