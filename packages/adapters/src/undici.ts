import type { Socket } from 'node:net';
import type { Fetch } from '@core/readseeker';
import { MAX_HEADER_BYTES, requestTargetOf } from '@core/readseeker/internal';
import { buildConnector, type Dispatcher, Pool } from 'undici';
import { CONNECTION_WINDOW_BYTES, STREAM_WINDOW_BYTES } from './http2/windows.js';

export interface UndiciOptions {
  /**
   * For proxies or private CAs, since `open`'s `agent` and undici's global dispatcher are ignored.
   * You close it, and its sockets keep the process alive while a body is open. If it speaks HTTP/2,
   * as undici 8 does by default, raise its `initialWindowSize` and `connectionWindowSize`.
   */
  dispatcher?: Dispatcher | undefined;
}

/** What `fetch` adds to a range request, and `request` does not. Some hosts insist on a User-Agent. */
const DEFAULT_HEADERS = { 'accept-encoding': 'identity', 'user-agent': 'undici' };

// Not an Agent: in undici 7, one whose last connection to an origin closes with a request waiting
// opens a new connection for every request from then on.
const pools = new Map<string, Pool>();

function poolFor(origin: string): Pool {
  const known = pools.get(origin);
  if (known) return known;
  const pool = new Pool(origin, {
    connect: createConnector(),
    maxHeaderSize: MAX_HEADER_BYTES,
    // undici 8 speaks HTTP/2 where it can, by default with windows of 256 and 512 KiB.
    initialWindowSize: STREAM_WINDOW_BYTES,
    connectionWindowSize: CONNECTION_WINDOW_BYTES,
  });
  const forgetIfUnused = (): void => {
    const { connected, size } = pool.stats;
    if (connected + size === 0 && pools.get(origin) === pool) pools.delete(origin);
  };
  pools.set(origin, pool.on('disconnect', forgetIfUnused).on('connectionError', forgetIfUnused));
  return pool;
}

/** Its sockets never hold the process open, so that a reader left unclosed cannot. */
function createConnector(): buildConnector.connector {
  const connect = buildConnector({});
  return (options, callback) => {
    // undici's types leave out that the socket is returned, before its handshake.
    const socket = connect(options, callback) as unknown as Socket;
    // Trying a host's second address makes a new handle, which holds the process again.
    socket.unref().once('connect', () => socket.unref());
    // undici refs a socket again for each request. While a read waits, its idle timer is enough.
    socket.ref = () => socket;
  };
}

/** A value for the `fetch` option, built on undici's `request`. Node only. */
export function undiciFetch({ dispatcher }: UndiciOptions = {}): Fetch {
  return async (url, { method, headers, signal }) => {
    const requestHeaders = { ...DEFAULT_HEADERS, ...headers };
    const { origin } = new URL(url);
    const response = await (dispatcher ?? poolFor(origin)).request({
      origin,
      path: requestTargetOf(url),
      method,
      headers: requestHeaders,
      signal,
      // The core's idle timer knows whether anybody is waiting; these do not.
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const get = (name: string): string | null => {
      const value = response.headers[name.toLowerCase()] ?? null;
      return Array.isArray(value) ? value.join(', ') : value;
    };
    const answer = { status: response.statusCode, headers: { get }, body: response.body };
    // A caller's dispatcher may add headers, such as credentials, that we do not see.
    return dispatcher ? answer : { ...answer, requestHeaders };
  };
}
