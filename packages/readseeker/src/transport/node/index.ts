import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Platform } from '../platform.js';
import { agentFor } from './agent.js';
import { platform as compatible } from './compatible.js';

export const platform: Platform = {
  ...compatible,
  defaultFetch(url, init) {
    const given = (init as RequestInit).agent;
    const agent = (typeof given === 'function' ? given(new URL(url)) : given) ?? agentFor(url);
    // The global `fetch` says this by itself beside a Range, and wrappers count on the same here.
    const headers = { 'accept-encoding': 'identity', ...init.headers };
    return nodeFetch(url, { ...init, agent, headers });
  },
};
