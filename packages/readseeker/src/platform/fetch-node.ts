import http from 'node:http';
import https from 'node:https';
import { connect, type NetConnectOpts, type Socket } from 'node:net';
import nodeFetch, { type RequestInit } from 'node-fetch';
import type { Fetch } from '../http/options.js';

/** Shared by all sockets: each read is copied out before the next begins. */
let readBuffer: Buffer | undefined;

/**
 * On a fast link the cost is per chunk, so this takes up to 1 MiB a read, where Node takes 64 KiB.
 * TLS would gain nothing, since it delivers a record at a time.
 */
class LongReadAgent extends http.Agent {
  override createConnection(options: http.ClientRequestArgs): Socket {
    const buffer = (readBuffer ??= Buffer.alloc(1024 * 1024));
    const callback = (count: number): boolean =>
      socket.push(Buffer.from(buffer.subarray(0, count)));
    const socket = connect({ ...options, onread: { buffer, callback } } as NetConnectOpts);
    return socket;
  }
}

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
      const peer = peerOf(socket);
      // Only the system's errors have a `syscall`. Our own abort raises one that has none.
      const onError = ({ syscall }: NodeJS.ErrnoException): void => {
        if (syscall) dropIdleSockets(this, peer);
      };
      request.once('error', onError).once('response', () => request.off('error', onError));
    }
  }
  // `timeout` closes only pooled sockets.
  return new UnrefAgent({ keepAlive: true, timeout: 30_000 });
}

const httpAgent = createAgent(LongReadAgent);
const httpsAgent = createAgent(https.Agent);

function peerOf(socket: Socket): string {
  return `${socket.remoteAddress} ${socket.remotePort}`;
}

/**
 * A balancer that forgets one idle connection has forgotten them all, and tells only when each is
 * used. Trying them in turn would use up a read's retries.
 */
function dropIdleSockets(agent: http.Agent, peer: string): void {
  for (const idle of Object.values(agent.freeSockets).flat()) {
    if (idle && peerOf(idle) === peer) idle.destroy();
  }
}

export const defaultFetch: Fetch = (url, init: RequestInit) =>
  nodeFetch(url, {
    ...init,
    agent: init.agent ?? (url.startsWith('https:') ? httpsAgent : httpAgent),
  });
