// Node's transport: node-fetch, the settings that it does not pass on, and our pool of connections.
import { EventEmitter } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';
import nodeFetch, { type RequestInit } from 'node-fetch';
import { MAX_HEADER_BYTES } from '../headers.js';
import { queryWithApostrophes, withQuery } from '../url.js';
import { platform as compatible } from './compatible.js';
import type { Platform } from './fetch.js';

const HEADER_LIMIT = Math.max(MAX_HEADER_BYTES, http.maxHeaderSize);

type Agent = http.Agent & {
  addRequest(request: Request, options: object): void;
  /** https-proxy-agent's. */
  proxy?: { host?: string };
};
type Request = http.ClientRequest & {
  agent: Agent;
  maxHeaderSize: number;
  res?: http.IncomingMessage | null;
};

export const platform: Platform = {
  ...compatible,
  async defaultFetch(url, init) {
    const given = (init as RequestInit).agent;
    const chosen = (typeof given === 'function' ? given(new URL(url)) : given) ?? agentFor(url);
    const agent = onRequest(chosen as Agent, (request) => {
      adjust(request, url);
      init.watchQueue?.(request.agent, (queued) => queued === request);
    });
    // The global `fetch` says this by itself beside a Range, and wrappers count on the same here.
    const headers = { 'accept-encoding': 'identity', ...init.headers };
    const response = await nodeFetch(url, { ...init, agent, headers });
    return Object.assign(response, { requestHeaders: headers });
  },
};

/** A stand-in for `agent` that shows its request to `listener`, before any of it is written. */
function onRequest(agent: Agent, listener: (request: Request) => void): Agent {
  if (typeof agent.addRequest !== 'function') return agent;
  const addRequest = (request: Request, options: object): void => {
    request.agent = agent;
    agent.addRequest(request, options);
    listener(request);
  };
  return new Proxy(agent, {
    get: (_, name) => (name === 'addRequest' ? addRequest : agent[name as keyof Agent]),
  });
}

function adjust(request: Request, url: string): void {
  request.path = withQuery(request.path, queryWithApostrophes(url));
  request.maxHeaderSize = HEADER_LIMIT;
  request.maxHeadersCount = 0;
  request.emit = emitRevised;
}

/** Takes the place of a request's `emit`, since a listener cannot keep an event from node-fetch's. */
function emitRevised(this: Request, name: string | symbol, ...values: unknown[]): boolean {
  if (name === 'proxyConnect') checkTunnel(this, values[0] as http.IncomingMessage);
  if (name === 'response' && isFromProxy(this))
    checkTunnel(this, values[0] as http.IncomingMessage);
  if (name === 'error' && !reviseError(this, values[0] as NodeJS.ErrnoException)) return false;
  return EventEmitter.prototype.emit.call(this, name, ...values);
}

/** Before version 6, https-proxy-agent has no event for this, but what it hands on is not encrypted. */
function isFromProxy({ protocol, agent, socket }: Request): boolean {
  return protocol === 'https:' && agent.proxy !== undefined && !(socket && 'encrypted' in socket);
}

/** https-proxy-agent would hand the proxy's refusal on as if it were the origin's response. */
function checkTunnel(request: Request, { statusCode = 200 }: http.IncomingMessage): void {
  // http-proxy-agent emits the same event with no status, since it makes no tunnel.
  if (statusCode === 200) return;
  const proxy = ['the proxy', request.agent.proxy?.host].filter(Boolean).join(' ');
  const advice = statusCode === 407 ? '. Its login is missing or wrong' : '';
  const error = new Error(`${proxy} refused a tunnel with status ${statusCode}${advice}`);
  const code = statusCode >= 500 ? 'ERR_PROXY_TUNNEL' : 'ERR_PROXY_REFUSED';
  request.emit('error', Object.assign(error, { code }));
}

/** Corrects what an error of the HTTP parser says. Gives `false` for one that does no harm. */
function reviseError(request: Request, error: NodeJS.ErrnoException): boolean {
  if (!error.code?.startsWith('HPE_')) return true;
  // A script may print a page after the bytes that Content-Length counts. Node drops the socket.
  if (request.res?.complete) return false;
  if (error.code === 'HPE_HEADER_OVERFLOW') {
    error.message = `its headers are over the limit of ${HEADER_LIMIT} bytes`;
  } else if (request.reusedSocket && !request.res) {
    // Such a page may also come late, in place of the next response. A new connection will tell.
    error.code = 'ERR_SOCKET_STALE';
  }
  return true;
}

const POOL_OPTIONS = {
  keepAlive: true,
  // This closes only pooled sockets.
  timeout: 30_000,
  // Node abandons an address after 250 ms, and so never reaches a far host whose IPv6 has no route.
  autoSelectFamilyAttemptTimeout: 2000,
};

/** What Node's own global agents have in their `options`, across its versions. */
const STOCK_OPTIONS = new Set([
  'keepAlive',
  'scheduling',
  'timeout',
  'noDelay',
  'path',
  'defaultPort',
  'protocol',
]);

/** If a socket fails having read no more than this, the server sent nothing for the new request. */
const readBeforeReuse = new WeakMap<Socket, number>();

const httpPool = createPool(http.Agent);
const httpsPool = createPool(https.Agent);

/** Our own pool, unless the program has set up the global agent, as for a proxy or a private CA. */
function agentFor(url: string): http.Agent {
  const [module, pool] = url.startsWith('https:') ? [https, httpsPool] : [http, httpPool];
  return isStock(module.globalAgent, module.Agent) ? pool : module.globalAgent;
}

function isStock(agent: http.Agent, Agent: typeof http.Agent): boolean {
  const { options = {} } = agent as { options?: Record<string, unknown> };
  return (
    agent.constructor === Agent &&
    agent.createConnection === Agent.prototype.createConnection &&
    agent.maxSockets === Infinity &&
    options.timeout === 5000 &&
    Object.keys(options).every((name) => STOCK_OPTIONS.has(name) || options[name] === undefined)
  );
}

/**
 * A keep-alive agent whose sockets never hold the process open, so that a reader left unclosed
 * cannot. While a read waits, its idle timer does.
 */
function createPool(Agent: typeof http.Agent): http.Agent {
  class Pool extends Agent {
    override createConnection(...args: Parameters<http.Agent['createConnection']>): Socket {
      const socket = super.createConnection(...args) as Socket;
      return socket.unref().once('connect', () => {
        // Trying a host's second address makes a new handle, which holds the process again.
        socket.unref();
        const peer = peerOf(socket);
        // Only the system's errors have a `syscall`. Our own abort raises one that has none.
        socket.on('error', ({ syscall }: NodeJS.ErrnoException) => {
          const wasForgotten = syscall && socket.bytesRead === readBeforeReuse.get(socket);
          if (wasForgotten) dropIdleSockets(this, peer);
        });
      });
    }

    override reuseSocket(socket: Socket, request: http.ClientRequest): void {
      super.reuseSocket(socket, request);
      socket.unref();
      readBeforeReuse.set(socket, socket.bytesRead);
    }
  }
  return new Pool(POOL_OPTIONS);
}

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
