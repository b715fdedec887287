import { platform } from '#platform';
import { abortable, onAbort } from '../signals.js';
import type { FetchResponse } from './options.js';
import type { RemoteFile } from './remote-file.js';
import { emit } from './settings.js';
import { redact } from './url.js';

export interface Body {
  /** The next chunk, or `undefined` at a clean end. */
  next: () => Promise<Uint8Array | undefined>;
  cancel: () => unknown;
  /** Reads a small rest to its end, so that the connection can be used again. */
  drain?: (exchange: Exchange) => Promise<void>;
}

/** One request and its response: the idle timer, typed failures, and giving back the socket. */
export interface Exchange {
  /** For messages, so with no query and no password. */
  readonly url: string;
  /** Aborts once the request is freed. */
  readonly signal: AbortSignal;
  /** Set by `receive`. */
  response: FetchResponse;
  receive: (response: FetchResponse) => void;
  /** Waits for the transport under the idle timer, and makes its failure a `NetworkError`. */
  wait: <T>(step: () => Promise<T>) => Promise<T>;
  next: Body['next'];
  /** Frees the request now. A wait in progress, and any later one, rejects with `reason`. */
  abort: (reason?: unknown) => void;
  /** Frees the request, and keeps the connection where that is cheap. Never rejects. */
  release: () => Promise<void>;
}

export function createExchange(file: RemoteFile, address: string | URL): Exchange {
  const url = redact(address);
  const controller = new AbortController();
  const { signal } = controller;
  const abort = (reason?: unknown): void => controller.abort(reason);
  let body: Body;

  const count = (bytes: number): void => {
    emit(file.settings, { type: 'progress', bytes, bytesReceived: (file.bytesReceived += bytes) });
  };

  const wait = async <T>(step: () => Promise<T>): Promise<T> => {
    const timer = setTimeout(
      () => abort(platform.networkError(url, 'no bytes within `idleTimeout`')),
      file.settings.idleTimeout,
    );
    try {
      return await abortable(step(), signal);
    } catch (error) {
      if (!signal.aborted) abort(platform.networkError(url, error));
      throw signal.reason;
    } finally {
      clearTimeout(timer);
    }
  };

  const next: Body['next'] = () => wait(body.next);

  const receive = (response: FetchResponse): void => {
    exchange.response = response;
    body = platform.openBody(response, count);
    onAbort(signal, body.cancel);
  };

  const release = async (): Promise<void> => {
    await body?.drain?.(exchange);
    abort();
  };

  const exchange = { url, signal, receive, wait, next, abort, release } as Exchange;
  return exchange;
}
