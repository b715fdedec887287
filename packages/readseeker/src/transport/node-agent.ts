// The agent that Node's requests go through when the caller gives none.
import http from 'node:http';
import https from 'node:https';
import type { Socket } from 'node:net';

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
export function agentFor(url: string): http.Agent {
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
