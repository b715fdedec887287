// Spelled out rather than imported, so that a worker needs neither node:http nor its types.

/** The part of a request that we use. Those of node:http, node:http2 and Express all fit. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly socket: { readonly destroyed: boolean };
  on(event: 'close', listener: () => void): unknown;
}

/** The part of a response that we use. */
export interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  getHeader(name: string): string | number | string[] | undefined;
  setHeader(name: string, value: string): unknown;
  removeHeader(name: string): void;
  write(chunk: Uint8Array): boolean;
  end(): unknown;
  destroy(error?: Error): unknown;
  on(event: 'close' | 'drain', listener: () => void): unknown;
}

/** A Node stream of any age. Before Node 10 and readable-stream 3, they were not iterable. */
export interface NodeStream {
  on(event: string, listener: (value: never) => void): unknown;
  pause?(): unknown;
  resume?(): unknown;
  destroy?(): unknown;
}
