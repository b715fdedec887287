import { ReadSeeker } from './cursor/read-seeker.js';
import { HttpSource } from './http/http-source.js';
import type { FromResponseOptions, Locator, OpenOptions } from './http/options.js';
import type { Source } from './source.js';
import type { FetchResponse } from './transport/fetch.js';

/** What an `HttpReadSeeker` and its clones share. */
export interface RemoteSource extends Source {
  readonly contentEncoding: string | undefined;
  readonly requests: number;
  readonly bytesReceived: number;
  /** The `signal` option, which closes every clone. */
  readonly signal: AbortSignal | undefined;
}

/** A cursor over a file at a URL. Made by `open` and `fromResponse`. */
export class HttpReadSeeker extends ReadSeeker<RemoteSource> {
  constructor(source: RemoteSource) {
    super(source);
    this.closeOn(source.signal, { weak: true });
  }

  /** With `keepEncoding`, the coding of the bytes that are read, such as `gzip`. */
  get contentEncoding(): string | undefined {
    return this.source.contentEncoding;
  }

  /** Requests sent by this reader and its clones, with redirects and retries. */
  get requests(): number {
    return this.source.requests;
  }

  /** Body bytes received by this reader and its clones, whether used or discarded. */
  get bytesReceived(): number {
    return this.source.bytesReceived;
  }
}

/** Opens `url` with one ranged GET, whose bytes serve the first reads. `size` and `lazy` skip it. */
export async function open(url: Locator, options: OpenOptions = {}): Promise<HttpReadSeeker> {
  const source = new HttpSource(url, options, true);
  try {
    await source.open();
  } catch (error) {
    await source.close();
    throw error;
  }
  return new HttpReadSeeker(source);
}

/**
 * Takes over the response to a GET: the first reads drain it, and later ones ask for ranges. The
 * cursor starts at 0, even for a 206, and the size is the response's, unconfirmed. Any status but
 * 200 or 206 throws `HttpStatusError`. A body that is compressed or partly read is dropped, and the
 * first read fetches afresh. CORS hides compression, so a cross-origin 200 gives no size or ETag.
 */
export function fromResponse(
  response: FetchResponse,
  options: FromResponseOptions = {},
): HttpReadSeeker {
  const isTrusted = Boolean(options.url) || !response.redirected;
  const source = new HttpSource(options.url ?? response.url ?? '', options, isTrusted);
  try {
    source.adopt(response);
  } catch (error) {
    void source.close();
    throw error;
  }
  return new HttpReadSeeker(source);
}
