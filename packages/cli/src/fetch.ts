import type { Agent } from 'node:http';
import { defaultFetch, type Fetch } from '@core/readseeker';
import { createAgent } from './proxy-variables.js';

/** The library's transport, through the proxy that the environment names for each origin. */
export function proxiedFetch(): Fetch {
  const agents = new Map<string, Promise<Agent | undefined>>();
  return async (address, init) => {
    const url = new URL(address);
    if (!agents.has(url.origin)) agents.set(url.origin, createAgent(url));
    const withAgent = { ...init, agent: await agents.get(url.origin) };
    return defaultFetch(address, withAgent);
  };
}

/** Keeps cookies for one run. Their library is slow to load, so it waits for the first cookie. */
export function keepingCookies(fetch: Fetch): Fetch {
  let withJar: Promise<(fetch: Fetch) => Fetch> | undefined;
  return async (url, init) => {
    if (withJar) return (await withJar)(fetch)(url, init);
    const response = await fetch(url, init);
    if (!response.headers.get('set-cookie')) return response;
    // The jar learns from this response as if it had sent the request.
    withJar ??= loadJar();
    return (await withJar)(async () => response)(url, init);
  };
}

async function loadJar(): Promise<(fetch: Fetch) => Fetch> {
  const [{ withCookies }, { CookieJar }] = await Promise.all([
    import('@core/adapters/cookies'),
    import('tough-cookie'),
  ]);
  const jar = new CookieJar();
  return (fetch) => withCookies(jar, fetch);
}
