import type { Fetch } from '@core/readseeker';
import { Agent, buildConnector, type Dispatcher, request } from 'undici';

export interface UndiciOptions {
  /** For proxies, private CAs or HTTP/2. Its sockets keep the process alive while a body is open. */
  dispatcher?: Dispatcher | undefined;
}

let sharedAgent: Agent | undefined;

/** Its sockets never hold the process open, so that a reader left unclosed cannot. */
function createAgent(): Agent {
  const connect = buildConnector({});
  return new Agent({
    connect: (options, callback) =>
      connect(options, (...result) => {
        const socket = result[1]?.unref();
        // undici refs a socket again for each request. While a read waits, its idle timer is enough.
        if (socket) socket.ref = () => socket;
        callback(...result);
      }),
  });
}

/** A value for the `fetch` option, built on undici's `request`. Node only. */
export function undiciFetch({ dispatcher }: UndiciOptions = {}): Fetch {
  return async (url, { method, headers, signal }) => {
    const response = await request(url, {
      dispatcher: dispatcher ?? (sharedAgent ??= createAgent()),
      method,
      headers,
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
