// What we ask of a `fetch`, and of the runtime around it.
import type { ReadSeekerError } from '../errors.js';

/** The part of `fetch` that we use. The platform's and node-fetch's both fit. */
export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

/** node-fetch's `agent` and `compress`, and a browser's `cache`, are passed along with these. */
export interface FetchInit {
  method: string;
  headers: Record<string, string>;
  redirect?: 'manual';
  signal: AbortSignal;
  /**
   * A `fetch` that sends through an `http.Agent` calls this, so that the time that the request spends
   * in the agent's queue is not taken for the server's silence.
   */
  watchQueue?: (agent: object, isThisRequest: (queued: object) => boolean) => void;
}

export interface FetchResponse {
  readonly status: number;
  readonly headers: { get(name: string): string | null };
  /** A web `ReadableStream`, a Node `Readable`, or `null`. */
  readonly body: unknown;
  readonly bodyUsed?: boolean;
  readonly url?: string;
  readonly redirected?: boolean;
  readonly type?: string;
  /**
   * All the headers that the request carried, from a `fetch` that knows them. Without them, a
   * response that varies by a credential that we did not see is never stored or resumed.
   */
  readonly requestHeaders?: Readonly<Record<string, string>>;
}

/**
 * What differs between runtimes. `#platform` in package.json chooses browser.ts, node.ts or
 * compatible.ts, which keeps Node's built-ins out of a browser's bundle.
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
