import { isBrowser, platformFetch } from '#platform';
import { ReadSeekerError } from '../errors.js';
import { chunksOf } from './chunks.js';
import { isNetworkFailure, requestError } from './failures.js';
import type { Fetch, FetchResponse } from './fetch.js';
import type { Watchdog } from './watchdog.js';

/** What sends requests when the `fetch` option is not given, for a wrapper to call. */
export const defaultFetch: Fetch = platformFetch;

export interface OutgoingRequest {
  method: string;
  url: URL;
  headers: Record<string, string>;
}

export interface TransportOptions {
  fetch?: Fetch | undefined;
  agent?: object | undefined;
}

/** Sends one request, and resolves when its headers have come. */
export function send(
  request: OutgoingRequest,
  options: TransportOptions,
  watchdog: Watchdog,
): Promise<FetchResponse> {
  const response = callFetch(request, options, watchdog.signal);
  const toError = (thrown: unknown): unknown => {
    const isCallersOwn = thrown instanceof ReadSeekerError || !isNetworkFailure(thrown);
    return options.fetch && isCallersOwn ? thrown : requestError(watchdog.url, thrown);
  };
  return watchdog.wait(response, toError).catch((error: unknown) => {
    // A `fetch` that ignores its signal may still answer.
    response.then(discard).catch(() => {});
    throw error;
  });
}

async function callFetch(
  request: OutgoingRequest,
  { fetch = defaultFetch, agent }: TransportOptions,
  signal: AbortSignal,
): Promise<FetchResponse> {
  const { method, url, headers } = isBrowser ? request : moveLoginToHeader(request);
  const platformInit = isBrowser
    ? // Chromium's cache fails or shortens parallel ranges on one URL.
      { cache: 'no-store' }
    : // We follow redirects ourselves, because node-fetch takes credentials along to another port.
      { redirect: 'manual' as const, compress: false, agent };
  return fetch(url.href, { method, headers, signal, ...platformInit });
}

/** Fetch refuses a URL with a login in it. */
function moveLoginToHeader(request: OutgoingRequest): OutgoingRequest {
  const { username, password } = request.url;
  if (!username && !password) return request;
  // `btoa` takes one character for each byte.
  const login = `${username}:${password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  return {
    method: request.method,
    url: Object.assign(new URL(request.url), { username: '', password: '' }),
    headers: { authorization: `Basic ${btoa(login)}`, ...request.headers },
  };
}

function discard({ body }: FetchResponse): void {
  chunksOf(body, { onBytes() {}, onEnd() {} }).cancel();
}
