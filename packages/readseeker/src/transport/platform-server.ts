// For Bun, Deno and workerd, which have their own `fetch` and no CORS.
import type { Fetch } from './fetch.js';

export const isBrowser: boolean = false;

export const platformFetch: Fetch = (url, init) => fetch(url, init);
