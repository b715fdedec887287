import { Agent } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import nodeFetch, { type RequestInit } from 'node-fetch';

const agent = new Agent({ keepAlive: true });

/** The fastest `fetch` that we found for the peers: node-fetch, on connections that are kept. */
export async function peerFetch(url: string, init?: RequestInit): ReturnType<typeof nodeFetch> {
  const response = await nodeFetch(url, { ...init, agent, compress: false });
  // This gives the connection time to become free, so that the next request need not open one.
  if (init?.method === 'HEAD') await nextTurn();
  return response;
}

/** For the peers that call the global `fetch`. */
export function usePeerFetch(): void {
  Object.assign(globalThis, { fetch: peerFetch });
}
