import http from 'node:http';
import https from 'node:https';
import { defaultFetch, type Fetch, type FetchInit } from '@core/readseeker';
import { Connection } from './http2/connection.js';

export interface Http2Options {
  /**
   * Speaks HTTP/2 to `http:` URLs as well. Nothing is negotiated there, so their servers must be
   * known to expect it. Default `false`.
   */
  cleartext?: boolean | undefined;
}

type Agent = http.Agent & { options?: https.AgentOptions & { proxyEnv?: unknown } };

/** Agents differ in whom they trust and whom they log in as, so each has its own connections. */
const pools = new WeakMap<Agent, Map<string, Connection>>();

/**
 * A value for the `fetch` option that sends all requests to an origin over one HTTP/2 connection.
 * Node only. Its connections are shared by all files, and never keep the process alive. A response
 * that is not being read holds up to 16 MiB.
 *
 * A server without HTTP/2 costs one more handshake, and is then read by HTTP/1.1. The TLS options
 * of an `https.Agent`, given to `open` or global, are followed. Any other agent may be a proxy, so
 * its requests go through it by HTTP/1.1.
 */
export function http2Fetch({ cleartext = false }: Http2Options = {}): Fetch {
  return async (href, init) => {
    const url = new URL(href);
    const agent = cleartext || url.protocol === 'https:' ? directAgent(url, init) : undefined;
    if (!agent) return defaultFetch(href, init);
    while (true) {
      init.signal.throwIfAborted();
      const outcome = await connectionTo(url, agent).request(href, init);
      if (outcome === 'use-http1') return defaultFetch(href, init);
      if (outcome !== 'reconnect') return outcome;
    }
  };
}

/** The agent that HTTP/1.1 would use, if it is one of Node's own and connects straight to `url`. */
function directAgent(url: URL, init: FetchInit): Agent | undefined {
  const { Agent, globalAgent } = url.protocol === 'https:' ? https : http;
  const given = (init as { agent?: Agent | ((url: URL) => Agent | undefined) }).agent;
  const agent: Agent = (typeof given === 'function' ? given(url) : given) ?? globalAgent;
  const isDirect =
    agent.constructor === Agent &&
    agent.createConnection === Agent.prototype.createConnection &&
    !agent.options?.proxyEnv;
  return isDirect ? agent : undefined;
}

function connectionTo(url: URL, agent: Agent): Connection {
  const pool = pools.get(agent) ?? new Map<string, Connection>();
  pools.set(agent, pool);
  const known = pool.get(url.origin);
  if (known?.isUsable) return known;
  const connection = new Connection(url, agent.options ?? {}, () => {
    if (pool.get(url.origin) === connection) pool.delete(url.origin);
  });
  pool.set(url.origin, connection);
  return connection;
}
