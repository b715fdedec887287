import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { NetworkError } from '@core/readseeker';
import { abortable, MAX_HEADER_BYTES, onAbort } from '@core/readseeker/internal';
import type { Fields } from './fields.js';
import type { Limits } from './options.js';
import { queryOf } from './url.js';

/** An unwanted body up to this long is read, which keeps its connection. */
const MAX_DRAINED_BYTES = 4096;

/** The origin did not answer in time, which a client is told with 504 in place of 502. */
export class UpstreamTimeoutError extends NetworkError {}

export interface Request {
  readonly method: string;
  readonly headers: Fields;
  readonly signal: AbortSignal;
  readonly lookup?: LookupFunction | undefined;
}

/** Sends single requests over the proxy's connections. */
export class Transport {
  readonly #idleTimeout: number;
  readonly #ownAgents: Record<string, http.Agent>;
  readonly #agents: Record<string, http.Agent>;

  /** `given` holds the caller's agent, under the protocol that it is for. */
  constructor(limits: Limits, given: Record<string, http.Agent>) {
    const options = { keepAlive: true, maxSockets: limits.maxConnections };
    this.#idleTimeout = limits.idleTimeout;
    this.#ownAgents = { 'http:': new http.Agent(options), 'https:': new https.Agent(options) };
    this.#agents = { ...this.#ownAgents, ...given };
  }

  /** Resolves once the headers have come. It fails after `idleTimeout`. The signal covers the body too. */
  async send(url: string, request: Request): Promise<IncomingMessage> {
    const sending = new AbortController();
    const stopClock = this.#startClock((error) => sending.abort(error));
    const stopWatching = onAbort(request.signal, (reason) => sending.abort(reason));
    try {
      const response = await this.#request(url, { ...request, signal: sending.signal });
      return response.once('close', stopWatching);
    } catch (error) {
      stopWatching();
      throw error;
    } finally {
      stopClock();
    }
  }

  /** Waits for a part of `response`, and fails the response if that takes `idleTimeout`. */
  async receive<T>(response: IncomingMessage, part: Promise<T>): Promise<T> {
    const stopClock = this.#startClock((error) => response.destroy(error));
    try {
      return await part;
    } finally {
      stopClock();
    }
  }

  /** Frees the connection of a response whose body nobody wants. */
  discard(response: IncomingMessage): void {
    let left = MAX_DRAINED_BYTES;
    if (Number(response.headers['content-length']) > left) return void response.destroy();
    response.on('data', ({ length }: Buffer) => {
      left -= length;
      if (left < 0) response.destroy();
    });
    this.receive(response, once(response, 'close')).catch(() => {});
  }

  close(): void {
    for (const agent of Object.values(this.#ownAgents)) agent.destroy();
  }

  /** Calls `fail` after `idleTimeout`, unless the function that it returns is called first. */
  #startClock(fail: (error: Error) => void): () => void {
    const message = `The origin sent nothing for ${this.#idleTimeout} ms (\`idleTimeout\`).`;
    let lastChance: NodeJS.Immediate | undefined;
    const timer = setTimeout(() => {
      // Timers run before sockets are read, so bytes may have come while the thread was busy.
      lastChance = setImmediate(() => fail(new UpstreamTimeoutError(message)));
    }, this.#idleTimeout);
    return () => {
      clearTimeout(timer);
      clearImmediate(lastChance);
    };
  }

  async #request(url: string, request: Request): Promise<IncomingMessage> {
    const { method, headers, signal, lookup } = request;
    signal.throwIfAborted();
    const { origin, protocol, pathname } = new URL(url);
    const outgoing = (protocol === 'https:' ? https : http).request(origin, {
      method,
      path: pathname + queryOf(url),
      headers,
      agent: this.#agents[protocol],
      maxHeaderSize: MAX_HEADER_BYTES,
      ...(lookup && { lookup }),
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
