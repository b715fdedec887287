import { IN_BROWSER } from '#transport';
import { HttpStatusError, ProtocolError } from '../errors.js';
import { Limiter } from '../limiter.js';
import { abortable, onAbort } from '../signals.js';
import { Exchange } from './exchange.js';
import type { FetchInit, FetchResponse, Locator, ReadSeekerEvent } from './options.js';
import { header, isEncoded, statusError } from './response.js';
import { retry } from './retry.js';
import { headersFor, type Route, redact, redirect, routeTo } from './route.js';
import type { Settings } from './settings.js';

const REDIRECT_STATUSES = [301, 302, 303, 307, 308];
const MAX_REDIRECTS = 20;

export interface Request<T> {
  method?: 'HEAD';
  /** The text after `bytes=`. */
  range: string | undefined;
  signal: AbortSignal;
  /** Takes over a 200, 206 or 416. If it throws, the response is released. */
  accept: (exchange: Exchange) => T;
}

/** Gets responses for one URL: headers, redirects, fresh signatures, and the counters. */
export class Client {
  requests = 0;
  bytesReceived = 0;

  readonly #origin: Route | Extract<Locator, () => unknown>;
  readonly #settings: Settings;
  readonly #limiter: Limiter;
  /** Where the origin last led. Going straight there saves a round trip. */
  #shortcut: Route | undefined;
  #resolving: Promise<Route> | undefined;

  constructor(locator: Locator, settings: Settings, isTrusted = true) {
    this.#origin = typeof locator === 'function' ? locator : routeTo(locator, isTrusted);
    this.#settings = settings;
    this.#limiter = new Limiter(settings.maxRequests);
  }

  send<T>(request: Request<T>): Promise<T> {
    return this.#limiter.run(async () => {
      const shortcut = this.#shortcut;
      try {
        if (shortcut) return await this.#follow(shortcut, request);
      } catch (error) {
        if (request.signal.aborted) throw error;
        // Expired signatures are refused in many ways, so any failure sends us back to the origin.
        if (this.#shortcut === shortcut) this.#shortcut = undefined;
        if (error instanceof HttpStatusError && error.retryAfter) throw error;
      }
      const route = this.#shortcut ?? (await abortable(this.#resolve(), request.signal));
      return this.#follow(route, request);
    }, request.signal);
  }

  /** Takes over a response that the caller fetched. */
  adopt(response: FetchResponse): Exchange {
    const name = response.url?.replace(/[?#].*/, '') || 'the response';
    const exchange = new Exchange(name, this.#settings.idleTimeout);
    exchange.receive(response, this.#count);
    return exchange;
  }

  retry<T>(attempt: () => Promise<T>, signal: AbortSignal): Promise<T> {
    return retry(attempt, this.#settings, signal, (error) => this.emit({ type: 'retry', error }));
  }

  emit(event: ReadSeekerEvent): void {
    try {
      this.#settings.onEvent?.(event);
    } catch {
      // An observer must not be able to break a read half-way.
    }
  }

  readonly #count = (bytes: number): void => {
    this.bytesReceived += bytes;
    this.emit({ type: 'progress', bytes, bytesReceived: this.bytesReceived });
  };

  /** Reads that meet an expired URL together share one call for a new one. */
  #resolve(): Route | Promise<Route> {
    if (typeof this.#origin !== 'function') return this.#origin;
    return (this.#resolving ??= Promise.resolve()
      .then(this.#origin)
      .then((address) => routeTo(address))
      .finally(() => {
        this.#resolving = undefined;
      }));
  }

  async #follow<T>(route: Route, request: Request<T>): Promise<T> {
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const exchange = new Exchange(redact(route.url), this.#settings.idleTimeout);
      const stop = onAbort(request.signal, (reason) => exchange.abort(reason));
      try {
        await this.#start(exchange, route, request);
        const { response } = exchange;
        const location =
          REDIRECT_STATUSES.includes(response.status) && header(response, 'location');
        if (location) {
          route = redirect(route, location);
          await exchange.release();
          continue;
        }
        checkUsable(exchange);
        const result = request.accept(exchange);
        // A browser follows redirects itself, and tells only where they ended.
        if (response.redirected && response.url) route = redirect(route, response.url);
        if (route !== this.#origin) this.#shortcut = route;
        return result;
      } catch (error) {
        if (exchange.response) await exchange.release();
        throw error;
      } finally {
        stop();
      }
    }
    throw new ProtocolError(`Gave up on ${redact(route.url)} after ${MAX_REDIRECTS} redirects.`);
  }

  async #start(exchange: Exchange, route: Route, request: Request<unknown>): Promise<void> {
    const { fetch, agent, headers: given } = this.#settings;
    const { method = 'GET', range, signal } = request;
    const values = typeof given === 'function' ? await abortable(given(), signal) : given;
    const headers = headersFor(route, values);
    if (range) headers.range = `bytes=${range}`;
    // Chromium's cache fails or shortens parallel ranges on one URL.
    const extras = IN_BROWSER
      ? { redirect: 'follow', cache: 'no-store' }
      : { redirect: 'manual', compress: false, agent };

    signal.throwIfAborted();
    this.requests++;
    this.emit({ type: 'request', method, url: exchange.url, range: headers.range });
    await exchange.start(
      (signal) => fetch(route.url.href, { method, headers, signal, ...extras } as FetchInit),
      this.#count,
    );
  }
}

function checkUsable({ response, url }: Exchange): void {
  if (response.status === 416) return;
  if (response.status !== 200 && response.status !== 206) throw statusError(response, url);
  if (isEncoded(response)) {
    throw new ProtocolError(
      `Expected plain bytes from ${url}, got Content-Encoding: ` +
        `${header(response, 'content-encoding')}. Turn compression off for this file.`,
    );
  }
}
