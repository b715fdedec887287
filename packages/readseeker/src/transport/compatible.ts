import type { Readable } from 'node:stream';
import { hrefAsGiven } from '../url.js';
import { NodeChunks, webChunks } from './chunks.js';
import { isNetworkFailure, requestError } from './failures.js';
import type { Platform } from './fetch.js';

/** For Bun, Deno and workerd, which have their own `fetch`. Node differs only in `defaultFetch`. */
export const platform: Platform = {
  isBrowser: false,
  defaultFetch: (url, init) => fetch(url, init),

  send(fetch, url, given, agent) {
    const { href, login } = takeLogin(url);
    if (login) given.headers.authorization ??= login;
    // We follow redirects ourselves, because node-fetch takes credentials along to another port.
    const init = { ...given, redirect: 'manual', compress: false, agent } as const;
    return fetch(href, init);
  },

  chunksOf: (body, listener) =>
    isNodeStream(body) ? new NodeChunks(body, listener) : webChunks(body, listener),
  isNetworkFailure,
  requestError,
};

function isNodeStream(body: unknown): body is Readable {
  return typeof (body as Readable | null)?.pause === 'function';
}

/** Fetch refuses a URL with a login in it, so the login goes as a header. */
function takeLogin(url: URL): { href: string; login?: string } {
  const href = hrefAsGiven(url);
  if (!url.username && !url.password) return { href };
  // `btoa` takes one character for each byte.
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return { href: href.replace(/\/\/[^/]*@/, '//'), login: `Basic ${btoa(bytes)}` };
}
