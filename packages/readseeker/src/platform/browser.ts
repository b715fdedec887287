import { NetworkError } from '../errors.js';
import type { FetchInit } from '../http/options.js';
import { redact } from '../http/url.js';
import type { Platform } from './platform.js';
import { openWebBody } from './web-body.js';

export const platform: Platform = {
  // Without a Range, a browser accepts gzip, and CORS may hide that it came.
  wholeFile: '0-',
  // Chromium's cache fails or shortens parallel ranges on one URL.
  send: (url, init, { fetch = globalThis.fetch }) =>
    fetch(url.href, { ...init, cache: 'no-store' } as FetchInit),
  openBody: openWebBody,
  networkError(url, failure) {
    const cause = new Error(redact(`${failure as Error}`));
    return new NetworkError(
      `Expected a file from ${url}, got ${cause.message}. Check the server and CORS.`,
      { cause },
    );
  },
};
