import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import https from 'node:https';
import {
  abortable,
  ContentHasChangedError,
  type Fetch,
  isPublicHeader,
  NetworkError,
  onAbort,
  open,
  type Source,
} from '@core/readseeker';
import type { Base } from './base.js';
import type { Limits, RangeProxyOptions } from './options.js';
import { isShareable, relayedResponseHeaders, type Version } from './policy.js';

/** The origin did not answer in time, which a client is told with 504 in place of 502. */
export class UpstreamTimeoutError extends NetworkError {}

interface Request {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly signal: AbortSignal;
}

/** Every request to the origin goes through here, and none follows a redirect. */
export class Upstream {
  readonly #base: Base;
  readonly #limits: Limits;
  readonly #transport: typeof http | typeof https;
  readonly #agent: http.Agent;
  readonly #ownsAgent: boolean;
  readonly #ownHeaders: Record<string, string>;

  constructor(base: Base, limits: Limits, { agent, headers = {} }: RangeProxyOptions) {
    this.#base = base;
    this.#limits = limits;
    this.#transport = base.isSecure ? https : http;
    const { maxConnections: maxSockets } = limits;
    this.#agent = agent ?? new this.#transport.Agent({ keepAlive: true, maxSockets });
    this.#ownsAgent = !agent;
    this.#ownHeaders = base.loginHeaders;
    for (const [name, value] of Symbol.iterator in headers ? headers : Object.entries(headers)) {
      http.validateHeaderName(name);
      http.validateHeaderValue(name, value);
      this.#ownHeaders[name.toLowerCase()] = value;
    }
  }

  /** Resolves once the headers have come. It fails, and so does the body, after `idleTimeout`. */
  async send(url: string, request: Request): Promise<IncomingMessage> {
    const { idleTimeout } = this.#limits;
    const timeout = (): Error =>
      new UpstreamTimeoutError(`The origin sent nothing for ${idleTimeout} ms (\`idleTimeout\`).`);
    const waiting = new AbortController();
    const timer = setTimeout(() => waiting.abort(timeout()), idleTimeout);
    const stopWatching = onAbort(request.signal, (reason) => waiting.abort(reason));
    try {
      const response = await this.#request(url, { ...request, signal: waiting.signal });
      return failWhenIdle(response, idleTimeout, timeout);
    } finally {
      clearTimeout(timer);
      stopWatching();
    }
  }

  /** One version of a file. Opening sends nothing, and reads resume and retry as any do. */
  open(url: string, version: Version): Promise<Source> {
    const { retries, idleTimeout, maxConnections: maxRequests } = this.#limits;
    const fetch: Fetch = async (_url, { method, headers, signal }) => {
      const request = { method, headers: { ...headers, 'accept-encoding': 'identity' }, signal };
      const response = await this.#request(url, request);
      const { statusCode: status = 0 } = response;
      if (!isTemporaryFailure(status) && (status >= 300 || !isShareable(response.headers))) {
        response.destroy();
        throw new ContentHasChangedError('The file has moved, gone or become private.');
      }
      const get = (name: string): string | null =>
        response.headers[name.toLowerCase()]?.toString() ?? null;
      return { status, headers: { get }, body: response };
    };
    return open(url, { ...version, fetch, retries, idleTimeout, maxRequests });
  }

  /** The headers of the response to `url`, as a client is to see them. */
  headersForClient(url: string, response: IncomingMessage): IncomingHttpHeaders {
    const headers = relayedResponseHeaders(response.headers);
    if (headers.location) headers.location = this.#base.relocate(headers.location, url);
    // A session that the proxy's own login began would take a client beyond the base path.
    const mayHaveLogin = !Object.keys(this.#ownHeaders).every(isPublicHeader);
    if (mayHaveLogin) delete headers['set-cookie'];
    return headers;
  }

  close(): void {
    if (this.#ownsAgent) this.#agent.destroy();
  }

  async #request(url: string, request: Request): Promise<IncomingMessage> {
    const { method, headers, signal } = request;
    signal.throwIfAborted();
    const outgoing = this.#transport.request(url, {
      method,
      // Some origins refuse a request that names no agent.
      headers: { 'user-agent': 'readseeker', ...headers, ...this.#ownHeaders },
      agent: this.#agent,
    });
    const stopWatching = onAbort(signal, () => outgoing.destroy());
    // Once the response has begun, its body reports a failure.
    outgoing.on('error', () => {});
    outgoing.on('close', stopWatching).end();
    try {
      // A request that is still waiting for a connection does not notice that it is destroyed.
      const [response] = await abortable(once(outgoing, 'response'), signal);
      return response;
    } catch (error) {
      // The origin may close an idle connection just as it is used again.
      const wasIdle = outgoing.reusedSocket && (error as { code?: string }).code === 'ECONNRESET';
      if (!wasIdle) throw error;
      return this.#request(url, request);
    }
  }
}

/** The clock stops while the body is paused, since it is then the client that is slow. */
function failWhenIdle(response: IncomingMessage, ms: number, error: () => Error): IncomingMessage {
  const setClock = (): void => {
    // Once the body is complete, the socket may belong to another response.
    if (!response.complete) response.setTimeout(response.isPaused() ? 0 : ms);
  };
  response.on('pause', setClock).on('resume', setClock);
  return response.setTimeout(ms, () => {
    if (!response.complete) response.destroy(error());
  });
}

function isTemporaryFailure(status: number): boolean {
  return status >= 500 || status === 408 || status === 429;
}
