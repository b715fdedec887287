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
