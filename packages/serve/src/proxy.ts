import type { IncomingMessage, ServerResponse } from 'node:http';
import { type SharedCache, sharedCache } from '@core/cache';
import { ClosedError, ContentHasChangedError, HttpStatusError } from '@core/readseeker';
import { notify } from '@core/readseeker/internal';
import { Base } from './proxy/base.js';
import { refuse } from './proxy/from-cache.js';
import { type Limits, type RangeProxyOptions, resolveLimits } from './proxy/options.js';
import { isOutdated, Responder } from './proxy/responder.js';
import { UpstreamTimeoutError } from './proxy/transport.js';
import { Upstream } from './proxy/upstream.js';
import { cutOff, watchClient } from './serve-content.js';

export type { RangeProxyOptions };

/** A node:http handler. It answers every failure itself, and never rejects. */
export interface RangeProxy {
  (req: IncomingMessage, res: ServerResponse): Promise<void>;
  /**
   * Cuts off the responses in flight, and writes what is unwritten to the store. Later requests get
   * 503. To let responses finish, wait for `server.close` first.
   */
  close(): Promise<void>;
}

class CachingProxy {
  readonly #base: Base;
  readonly #limits: Limits;
  readonly #upstream: Upstream;
  readonly #cache: SharedCache;
  readonly #responder: Responder;
  readonly #onError: RangeProxyOptions['onError'];
  readonly #lifetime = new AbortController();
  readonly #inFlight = new Map<ServerResponse, Promise<void>>();
  #closing: Promise<void> | undefined;

  constructor(origin: string | URL, options: RangeProxyOptions) {
    this.#base = new Base(origin);
    this.#limits = resolveLimits(options);
    this.#cache = sharedCache(options);
    this.#upstream = new Upstream(this.#base, this.#limits, options);
    this.#responder = new Responder(
      this.#upstream,
      this.#cache,
      this.#limits,
      this.#lifetime.signal,
    );
    this.#onError = options.onError;
  }

  async handle(req: IncomingMessage, res: ServerResponse): Promise<void> {
    if (this.#closing) return refuse(res, 503);
    if (!isAllowed(req)) return refuse(res.setHeader('Allow', 'GET, HEAD'), 405);
    const { url: target = '', method = 'GET', headers } = req;
    // Another handler may have answered, and a head that is written twice throws.
    if (res.headersSent) return;
    // Only a target that was found to lie under the base has anything in the cache.
    if (this.#responder.answerAtOnce({ target, method, headers }, res)) {
      if (res.writableLength > 0) res.setTimeout(this.#limits.clientTimeout, () => cutOff(res));
      return;
    }
    const url = this.#base.resolve(target);
    if (!url) return refuse(res, 400);

    const client = watchClient(req, res);
    res.setTimeout(this.#limits.clientTimeout, () => {
      this.#timeOut(res);
      client.abort();
    });
    const job = { target, url, method, headers, res, signal: client.signal };
    const answering = this.#responder.answer(job).catch((error: unknown) => {
      if (res.writableEnded) return;
      if (client.signal.reason === error || this.#closing) cutOff(res);
      else this.#fail(res, isOutdated(error) ? changedInMidResponse(url, error) : error);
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

  async #shutDown(): Promise<void> {
    this.#lifetime.abort(new ClosedError('The proxy is closed.'));
    for (const res of this.#inFlight.keys()) cutOff(res);
    await Promise.all(this.#inFlight.values());
    this.#responder.close();
    this.#upstream.transport.close();
    await this.#cache.close();
  }
}

/** A browser's preflight goes to the origin, which alone knows what it allows. */
function isAllowed({ method, headers }: IncomingMessage): boolean {
  const isPreflight = method === 'OPTIONS' && 'access-control-request-method' in headers;
  return method === 'GET' || method === 'HEAD' || isPreflight;
}

/** The core's messages advise options of `open`, which the proxy does not have. */
function changedInMidResponse(url: string, cause: unknown): Error {
  const [name] = url.split('?', 1);
  const message = `${name} changed, or ceased to come in ranges, while it was being sent.`;
  return new ContentHasChangedError(`${message} The response was cut off.`, { cause });
}

function statusFor(error: unknown): number {
  if (error instanceof HttpStatusError && error.status >= 400) return error.status;
  return error instanceof UpstreamTimeoutError ? 504 : 502;
}

/**
 * A caching reverse proxy for any path under `origin`, which fetches only the bytes that it lacks.
 *
 * `X-Cache` judges a response of more than 16 MiB by its first 16 MiB and its last byte. One with no
 * body is a `MISS` if the origin was asked for the version. An origin that cannot be reached gives
 * 502, and one that times out 504.
 *
 * A relayed request carries the client's Range, conditional and preflight headers, Authorization,
 * Cookie, Accept, Accept-Encoding, Accept-Language, Cache-Control, Pragma, Origin and User-Agent, and
 * those that Vary names. If the proxy has a login of its own, it drops the origin's Set-Cookie.
 */
export function createRangeProxy(
  origin: string | URL,
  options: RangeProxyOptions = {},
): RangeProxy {
  const proxy = new CachingProxy(origin, options);
  return Object.assign(proxy.handle.bind(proxy), { close: () => proxy.close() });
}
