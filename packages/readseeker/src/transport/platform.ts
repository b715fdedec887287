import type { ReadSeekerError } from '../errors.js';
import type { Fetch, FetchInit, FetchResponse } from './fetch.js';

/**
 * What differs between runtimes. `#platform` in package.json chooses browser.ts, node/index.ts or
 * node/compatible.ts, which keeps Node's built-ins out of a browser's bundle.
 */
export interface Platform {
  readonly isBrowser: boolean;
  readonly defaultFetch: Fetch;
  /** Calls `fetch` with what this runtime needs beside `init`. */
  send(fetch: Fetch, url: URL, init: FetchInit, agent: object | undefined): Promise<FetchResponse>;
  chunksOf(body: unknown, listener: ChunkListener): Chunks;
  /** Whether what a caller's `fetch` threw came from the network, and is not an error of its own. */
  isNetworkFailure(thrown: unknown): boolean;
  /** The error for a request that got no response. */
  requestError(url: string, thrown: unknown): ReadSeekerError;
  /** Whether a `NetworkError` is one that does not heal in seconds. */
  isPermanent(error: Error): boolean;
}

export interface Chunks {
  /** The next chunk, or `undefined` at a clean end. It is a promise only if it must be waited for. */
  next(): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  cancel(): void;
}

export interface ChunkListener {
  onBytes(count: number): void;
  /** No more will arrive, though some chunks may be unread. */
  onEnd(): void;
}
