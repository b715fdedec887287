import { once } from 'node:events';
import http from 'node:http';
import { createRangeProxy, type RangeProxy } from '@core/serve/proxy';
import { assertBytes, collect, content, type RangeServer, useServer } from '@core/testing';
import { expect } from 'chai';
import { useListen } from './support.js';

export const KiB = 1024;
export const MiB = 1024 * KiB;
/** Far into the file, where 32 bits do not reach. */
export const BASE = 2 ** 32 + 7;
export const CHECK = 'bytes=0-0';

export const rangeOf = (from, to) => `bytes=${BASE + from * KiB}-${BASE + to * KiB - 1}`;

export function mapStore(values = new Map<string, Uint8Array>()) {
  return {
    values,
    get: async (key) => values.get(key),
    set: async (key, value) => void values.set(key, value),
  };
}

/** Gives each test of the enclosing suite an origin of 5 GiB files, and a client for a proxy of it. */
export function useProxy(onServer: (server: RangeServer) => unknown) {
  let upstream: RangeServer;
  let address: string;
  const errors: Error[] = [];
  const proxies: RangeProxy[] = [];
  afterEach(() => Promise.all(proxies.splice(0).map((each) => each.close())));
  const listen = useListen();
  useServer((server) => onServer((upstream = server)), { size: 5 * 2 ** 30 });

  /** Requests go to the proxy that was started last. */
  async function start(options = {}, origin = upstream.url('')) {
    errors.length = 0;
    const onError = (error) => errors.push(error);
    const proxy = createRangeProxy(origin, {
      onError,
      retries: 0,
      storeTimeout: 60_000,
      ...options,
    });
    proxies.push(proxy);
    address = await listen(proxy);
  }

  /** Not `fetch`, which would tidy the path and follow redirects. */
  async function begin(path, headers = {}, method = 'GET'): Promise<http.IncomingMessage> {
    const request = http.request(address, { path, headers, method, maxHeaderSize: 64 * KiB });
    return (await once(request.end(), 'response'))[0];
  }

  async function ask(path, headers = {}, method = 'GET') {
    const response = await begin(path, headers, method);
    return {
      status: response.statusCode,
      headers: response.headers,
      body: await collect(response),
    };
  }

  const get = (from, to, headers = {}) => ask('/file', { range: rangeOf(from, to), ...headers });

  /** Checks the bytes against the version that the response claims, and gives its X-Cache. */
  async function served(from, to, version = 0, requestHeaders = {}) {
    const { status, headers, body } = await get(from, to, requestHeaders);
    expect(status).to.equal(206);
    expect(headers.etag ?? `"v${version}"`).to.equal(`"v${version}"`);
    assertBytes(body, content(BASE + from * KiB, BASE + to * KiB, version));
    return headers['x-cache'];
  }

  const close = () => proxies.at(-1)!.close();
  const url = (path) => address + path;
  return { start, close, url, begin, ask, get, served, errors };
}
