import type { OnReadOpts, Socket } from 'node:net';
import type { Fetch } from '@core/readseeker';
import { buildConnector, type Dispatcher, Pool, request } from 'undici';

export interface UndiciOptions {
  /** For proxies, private CAs or HTTP/2. Its sockets keep the process alive while a body is open. */
  dispatcher?: Dispatcher | undefined;
}

const LONG_READ_BYTES = 1024 * 1024;
const SHORT_READ_BYTES = 16 * 1024;

// Not an Agent: in undici 7, one whose last connection to an origin closes with a request waiting
// opens a new connection for every request from then on.
const pools = new Map<string, Pool>();
let readBuffer: Buffer | undefined;

function poolFor(origin: string): Pool {
  const known = pools.get(origin);
  if (known) return known;
  const pool = new Pool(origin, { connect: createConnector(origin) });
  const forgetIfUnused = (): void => {
    const { connected, size } = pool.stats;
    if (connected + size === 0 && pools.get(origin) === pool) pools.delete(origin);
  };
  pools.set(origin, pool.on('disconnect', forgetIfUnused).on('connectionError', forgetIfUnused));
  return pool;
}

/** Its sockets never hold the process open, so that a reader left unclosed cannot. */
function createConnector(origin: string): buildConnector.connector {
  // One TLS connector for all sockets, because it holds the sessions that they resume.
  const connectTls = origin.startsWith('https:') ? buildConnector({}) : undefined;
  return (options, callback) => {
    const connect = connectTls ?? buildConnector(longReads(() => socket));
    // undici's types leave out that the socket is returned, before its handshake.
    const socket: Socket = (connect(options, callback) as unknown as Socket).unref();
    // undici refs a socket again for each request. While a read waits, its idle timer is enough.
    socket.ref = () => socket;
  };
}

/** As the core's agent does, reads plain HTTP in long pieces, each copied out of one buffer. */
function longReads(getSocket: () => Socket): buildConnector.BuildOptions {
  const long = (readBuffer ??= Buffer.alloc(LONG_READ_BYTES));
  let isBehind = false;
  const onread: OnReadOpts = {
    // undici asks for more each time it resumes a chunked body, however much it has yet to parse.
    buffer: () => (isBehind ? long.subarray(0, SHORT_READ_BYTES) : long),
    callback(count) {
      const socket = getSocket();
      isBehind = socket.readableLength > 0;
      return socket.push(Buffer.from(long.subarray(0, count)));
    },
  };
  return { onread } as buildConnector.BuildOptions;
}

/** A value for the `fetch` option, built on undici's `request`. Node only. */
export function undiciFetch({ dispatcher }: UndiciOptions = {}): Fetch {
  return async (url, { method, headers, signal }) => {
    const response = await request(url, {
      dispatcher: dispatcher ?? poolFor(new URL(url).origin),
      method,
      // `request` sends none of its own, and some hosts refuse a request without one.
      headers: { 'user-agent': 'undici', ...headers },
      signal,
      // The core's idle timer knows whether anybody is waiting; these do not.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const get = (name: string): string | null => {
      const value = response.headers[name.toLowerCase()] ?? null;
      return Array.isArray(value) ? value.join(', ') : value;
    };
    return { status: response.statusCode, headers: { get }, body: response.body };
  };
}
