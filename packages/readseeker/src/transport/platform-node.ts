import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Fetch } from './fetch.js';
import { agentFor } from './node-agent.js';

export const isBrowser: boolean = false;

export const platformFetch: Fetch = (url, init) => {
  const { agent = agentFor(url), headers } = init as Pick<RequestInit, 'agent'> & typeof init;
  // The global `fetch` says this by itself beside a Range, and callers count on the same here.
  return nodeFetch(url, { ...init, agent, headers: { 'accept-encoding': 'identity', ...headers } });
};
