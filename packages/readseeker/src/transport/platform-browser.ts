// `#platform` in package.json chooses among this file, platform-node.ts and platform-server.ts.
import type { Fetch } from './fetch.js';

export const isBrowser: boolean = true;

export const platformFetch: Fetch = (url, init) => fetch(url, init);
