/** The part of `fetch` that we use. The platform's and node-fetch's both fit. */
export type Fetch = (url: string, init: FetchInit) => Promise<FetchResponse>;

/** node-fetch's `agent` and `compress`, and a browser's `cache`, are passed along with these. */
export interface FetchInit {
  method: string;
  headers: Record<string, string>;
  redirect?: 'manual';
  signal: AbortSignal;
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
}
