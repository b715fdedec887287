import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Fetch } from '../http/options.js';

/**
 * A keep-alive agent whose sockets never hold the process open, so that a reader left unclosed
 * cannot. While a read waits, its idle timer does.
 */
function createAgent(Agent: typeof http.Agent): http.Agent {
  class UnrefAgent extends Agent {
    override createConnection(...args: Parameters<http.Agent['createConnection']>): Socket {
      return (super.createConnection(...args) as Socket).unref();
    }

    override reuseSocket(socket: Socket, request: http.ClientRequest): void {
      super.reuseSocket(socket, request);
      socket.unref();
    }
  }
  // `timeout` closes only pooled sockets.
  return new UnrefAgent({ keepAlive: true, timeout: 30_000 });
}

const httpAgent = createAgent(http.Agent);
const httpsAgent = createAgent(https.Agent);

export const defaultFetch: Fetch = (url, init: RequestInit) =>
  nodeFetch(url, {
    ...init,
    agent: init.agent ?? (url.startsWith('https:') ? httpsAgent : httpAgent),
  });
