import { NetworkError } from '../errors.js';
import { type Body, openBody } from './body.js';
import type { FetchResponse } from './options.js';
import { contentLength } from './response.js';

/** An unwanted body this small and this prompt is read to its end, to keep its connection. */
const DRAIN_BYTES = 64 * 1024;
const DRAIN_MS = 100;

/** One request and its response: the idle timer, typed failures, and giving back the socket. */
export class Exchange {
  /** Set once `receive` has been called. */
  response!: FetchResponse;
  /** For messages, so with no query and no password. */
  readonly url: string;

  readonly #controller = new AbortController();
  readonly #idleTimeout: number;
  #body: Body | undefined;
  #unread = 0;
  #hasEnded = false;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(url: string, idleTimeout: number) {
    this.url = url;
    this.#idleTimeout = idleTimeout;
  }

  async start(
    fetch: (signal: AbortSignal) => Promise<FetchResponse>,
    onBytes: (count: number) => void,
  ): Promise<void> {
    const { signal } = this.#controller;
    await this.#wait(async () => {
      this.receive(await fetch(signal), onBytes);
      // A fetch that ignores its signal may answer after we gave up.
      if (signal.aborted) this.#body?.cancel();
    });
  }

  receive(response: FetchResponse, onBytes: (count: number) => void): void {
    this.response = response;
    this.#unread = contentLength(response) ?? 0;
    this.#body = openBody(response.body, onBytes);
  }

  /** The next chunk of the body, or `undefined` at a clean end. */
  async next(timeout?: number): Promise<Uint8Array | undefined> {
    const chunk = await this.#wait(() => (this.#body as Body).next(), timeout);
    if (chunk) this.#unread -= chunk.length;
    else this.#hasEnded = true;
    return chunk;
  }

  /** Frees the request, and keeps the connection where that is cheap. Never rejects. */
  async release(): Promise<void> {
    const deadline = performance.now() + DRAIN_MS;
    let budget = this.#unread > DRAIN_BYTES ? -1 : DRAIN_BYTES;
    while (budget >= 0 && !this.#hasEnded && !this.#controller.signal.aborted) {
      const timeLeft = deadline - performance.now();
      if (timeLeft <= 0) break;
      budget -= (await this.next(timeLeft).catch(() => undefined))?.length ?? 0;
    }
    this.abort();
  }

  /** Frees the request now. A wait in progress, and any later one, rejects with `reason`. */
  abort(reason?: unknown): void {
    if (this.#hasEnded || this.#controller.signal.aborted) return;
    this.#interrupt?.(reason);
    this.#controller.abort(reason);
    this.#body?.cancel();
  }

  #wait<T>(step: () => Promise<T>, timeout = this.#idleTimeout): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#controller.signal.throwIfAborted();
      const timer = setTimeout(() => {
        const message = `${this.url} sent nothing for ${timeout} ms. Raise \`idleTimeout\` to wait.`;
        this.abort(new NetworkError(message));
      }, timeout);
      this.#interrupt = (reason) => {
        clearTimeout(timer);
        reject(reason);
      };
      step().then(
        (value) => {
          clearTimeout(timer);
          resolve(value);
        },
        (error: unknown) => this.abort(networkError(this.url, error)),
      );
    });
  }
}

/** Transports put whole URLs in their errors, so the cause is a copy with the secrets taken out. */
function networkError(url: string, error: unknown): NetworkError {
  type Failure = { message?: string; code?: unknown; cause?: Failure } | undefined;
  // The platform's fetch says only "fetch failed", and keeps the reason in `cause`.
  const failure = (error as Failure)?.cause ?? (error as Failure);
  const text = String(failure?.message || failure?.code || error);
  const reason = text.replace(/\?\S*|(\/\/)[^\s/]*@/g, '$1');
  return new NetworkError(`Reading ${url} failed: ${reason}. Check the connection.`, {
    cause: Object.assign(new Error(reason), { code: failure?.code }),
  });
}
