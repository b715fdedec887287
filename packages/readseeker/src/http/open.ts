import { ReadSeeker } from '../cursor/read-seeker.js';
import { adopt } from './adopt.js';
import { HttpSource } from './http-source.js';
import type { FetchResponse, FromResponseOptions, Locator, OpenOptions } from './options.js';

/** A cursor over a file at a URL. Made by `open` and `fromResponse`. */
export class HttpReadSeeker extends ReadSeeker<HttpSource> {
  constructor(source: HttpSource) {
    super(source);
    this.closeOn(source.settings.signal);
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

/** Opens `url` with one ranged GET, whose bytes serve the first reads. With `size`, sends nothing. */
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

/** Takes over the response to a GET: the first reads drain it, and later ones ask for ranges. */
export function fromResponse(
  response: FetchResponse,
  options: FromResponseOptions = {},
): HttpReadSeeker {
  const { url } = options;
  const source = new HttpSource(url ?? response.url ?? '', options, !!url || !response.redirected);
  try {
    adopt(source, response);
  } catch (error) {
    void source.close();
    throw error;
  }
  return new HttpReadSeeker(source);
}
