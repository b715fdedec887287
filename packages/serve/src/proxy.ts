import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { type SharedCache, sharedCache } from '@core/cache';
import {
  ClosedError,
  ContentHasChangedError,
  HttpStatusError,
  notify,
  RangeRequestsNotSupportedError,
} from '@core/readseeker';
import { Base } from './proxy/base.js';
import { Files } from './proxy/files.js';
import { serveFromCache } from './proxy/from-cache.js';
import { type Limits, type RangeProxyOptions, resolveLimits } from './proxy/options.js';
import { isPrivateRequest, relayedRequestHeaders, wantsOtherVariant } from './proxy/policy.js';
import { Upstream, UpstreamTimeoutError } from './proxy/upstream.js';
import { cutOff, watchClient } from './serve-content.js';

export type { RangeProxyOptions };

/** A file that is replaced this often during one request is relayed instead. */
const MAX_VERSIONS = 2;

/** A node:http handler. It answers every failure itself, and never rejects. */
export interface RangeProxy {
  (req: IncomingMessage, res: ServerResponse): Promise<void>;
  /** Cuts off the responses in flight, and writes what is unwritten to the store. */
  close(): Promise<void>;
}

class CachingProxy {
  readonly #base: Base;
  readonly #limits: Limits;
  readonly #upstream: Upstream;
  readonly #cache: SharedCache;
  readonly #files: Files;
  readonly #onError: RangeProxyOptions['onError'];
  readonly #lifetime = new AbortController();
  readonly #inFlight = new Map<ServerResponse, Promise<void>>();
  #closing: Promise<void> | undefined;

  constructor(origin: string | URL, options: RangeProxyOptions) {
    this.#base = new Base(origin);
    this.#limits = resolveLimits(options);
    this.#cache = sharedCache(options);
    this.#upstream = new Upstream(this.#base, this.#limits, options);
    this.#files = new Files(this.#upstream, this.#cache, this.#limits, this.#lifetime.signal);
    this.#onError = options.onError;
  }

  async handle(req: IncomingMessage, res: ServerResponse): Promise<void> {
    if (this.#closing) return refuse(res, 503);
    if (req.method !== 'GET' && req.method !== 'HEAD') {
      return refuse(res.setHeader('Allow', 'GET, HEAD'), 405);
    }
    const url = this.#base.resolve(req.url ?? '');
    if (!url) return refuse(res, 400);

    const client = watchClient(req, res);
    res.setTimeout(this.#limits.clientTimeout, () => {
      this.#timeOut(res);
      client.abort();
    });
    const answering = this.#answer(req, res, url, client.signal).catch((error: unknown) => {
      if (res.writableEnded) return;
      if (client.signal.reason === error || this.#closing) cutOff(res);
      else this.#fail(res, error);
    });
    this.#inFlight.set(res, answering);
    await answering;
    this.#inFlight.delete(res);
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#shutDown());
  }

  /** Until a response has begun, only the origin can be holding it up. */
  #timeOut(res: ServerResponse): void {
    if (res.headersSent) return cutOff(res);
    const message = `The origin gave no usable answer in ${this.#limits.clientTimeout} ms.`;
    this.#fail(res, new UpstreamTimeoutError(message));
  }

  #fail(res: ServerResponse, error: unknown): void {
    notify(this.#onError, error);
    if (res.headersSent) cutOff(res);
    else refuse(res, statusFor(error));
  }

  async #answer(
    req: IncomingMessage,
    res: ServerResponse,
    url: string,
    signal: AbortSignal,
  ): Promise<void> {
    const isPrivate = isPrivateRequest(req.headers);
    for (let versions = 0; !isPrivate && versions < MAX_VERSIONS; versions++) {
      const fresh = this.#files.fresh(url);
      const { check, response } = fresh ? { check: fresh } : await this.#files.check(url);
      if (response) return this.#relay(url, response, res, signal);
      if (!check.cacheable || wantsOtherVariant(req.headers, check.cacheable.headers)) break;

      const { file } = check.cacheable;
      file.hold();
      try {
        return await serveFromCache(req, res, check.cacheable, { wasAsked: !fresh, signal });
      } catch (error) {
        if (!isOutdated(error)) throw error;
        this.#files.forget(url, file);
        // A response that has begun with the old version cannot be mended.
        if (res.headersSent) throw error;
      } finally {
        file.release();
      }
    }

    const request = { method: req.method ?? 'GET', headers: relayedRequestHeaders(req.headers) };
    const response = await this.#upstream.send(url, { ...request, signal });
    return this.#relay(url, response, res, signal);
  }

  async #relay(
    url: string,
    response: IncomingMessage,
    res: ServerResponse,
    signal: AbortSignal,
  ): Promise<void> {
    // The pipeline ends both sides, whichever failed first, and only the origin's failure is news.
    let hasOriginFailed = false;
    response.once('error', () => (hasOriginFailed = !signal.aborted));
    try {
      const headers = { ...this.#upstream.headersForClient(url, response), 'x-cache': 'BYPASS' };
      res.writeHead(response.statusCode ?? 502, headers);
      await pipeline(response, res, { signal });
    } catch (error) {
      response.destroy();
      if (hasOriginFailed) throw response.errored;
      throw signal.aborted ? signal.reason : error;
    }
  }

  async #shutDown(): Promise<void> {
    this.#lifetime.abort(new ClosedError('The proxy is closed.'));
    for (const res of this.#inFlight.keys()) cutOff(res);
    await Promise.all(this.#inFlight.values());
    this.#files.clear();
    this.#upstream.close();
    await this.#cache.close();
  }
}

/** Whether what the last check said of a file has ceased to hold. */
function isOutdated(error: unknown): boolean {
  return error instanceof ContentHasChangedError || error instanceof RangeRequestsNotSupportedError;
}

function statusFor(error: unknown): number {
  if (error instanceof HttpStatusError && error.status >= 400) return error.status;
  return error instanceof UpstreamTimeoutError ? 504 : 502;
}

function refuse(res: ServerResponse, status: number): void {
  res.writeHead(status, { 'Content-Length': '0', 'X-Cache': 'BYPASS' }).end();
}

/** A caching reverse proxy for any path under `origin`, which fetches only the bytes that it lacks. */
export function createRangeProxy(
  origin: string | URL,
  options: RangeProxyOptions = {},
): RangeProxy {
  const proxy = new CachingProxy(origin, options);
  return Object.assign(proxy.handle.bind(proxy), { close: () => proxy.close() });
}
