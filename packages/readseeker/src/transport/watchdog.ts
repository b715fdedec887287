import { networkError } from './failures.js';

/** Ends the waits of one request when it is aborted, or when nothing comes for `idleTimeout` ms. */
export class Watchdog {
  /** For messages, so with no query and no login. */
  readonly url: string;
  readonly #idleTimeout: number;
  readonly #controller = new AbortController();
  #failure: { reason: unknown } | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(url: string, idleTimeout: number) {
    this.url = url;
    this.#idleTimeout = idleTimeout;
  }

  /** For `fetch`. A request that ends well never aborts it, because aborting is costly. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  /** The wait in progress, and any later one, rejects with `reason`. */
  abort(reason: unknown): void {
    if (this.#failure) return;
    this.#failure = { reason };
    this.#interrupt?.(reason);
    this.#controller.abort(reason);
  }

  throwIfAborted(): void {
    if (this.#failure) throw this.#failure.reason;
  }

  /** One wait at a time. If `step` fails, the request is aborted with what `toError` makes of it. */
  wait<T>(step: Promise<T>, toError: (thrown: unknown) => unknown): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#timeOut(), this.#idleTimeout);
      // V8 makes a function that is assigned straight to a property long-lived, with all it holds.
      const interrupt = (reason: unknown): void => {
        clearTimeout(timer);
        reject(reason);
      };
      this.#interrupt = interrupt;
      if (this.#failure) interrupt(this.#failure.reason);
      step.then(
        (value) => {
          clearTimeout(timer);
          resolve(value);
        },
        (thrown) => this.abort(toError(thrown)),
      );
    });
  }

  #timeOut(): void {
    const reason = `nothing came for ${this.#idleTimeout} ms. For a slow server, raise \`idleTimeout\``;
    this.abort(networkError(this.url, reason));
  }
}
