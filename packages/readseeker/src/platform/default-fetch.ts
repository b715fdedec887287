import { defaultFetch as platformFetch } from '#fetch';
import type { Fetch } from '../http/options.js';

/** What sends requests when the `fetch` option is not given, for a wrapper to call. */
export const defaultFetch: Fetch = platformFetch;
