import type { Fetch } from '../http/options.js';

export const defaultFetch: Fetch = (url, init) => fetch(url, init);
