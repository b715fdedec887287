import { ReadSeeker } from '../read-seeker.js';
import { Client } from './client.js';
import { HttpSource } from './http-source.js';
import type { FetchResponse, FromResponseOptions, Locator, OpenOptions } from './options.js';
import { resolveOptions } from './settings.js';

/** A cursor over a file at a URL. Made by `open` and `fromResponse`. */
export class HttpReadSeeker extends ReadSeeker<HttpSource> {
  constructor(source: HttpSource) {
    super(source);
    this.closeOn(source.lifetime);
  }

  /** Requests sent by this reader and its clones, with redirects and retries. */
  get requests(): number {
    return this.source.client.requests;
  }

  /** Body bytes received by this reader and its clones, whether used or discarded. */
  get bytesReceived(): number {
    return this.source.client.bytesReceived;
  }
}

/** Opens `url` with one ranged GET, whose bytes serve the first reads. With `size`, sends nothing. */
export async function open(url: Locator, options: OpenOptions = {}): Promise<HttpReadSeeker> {
  const settings = resolveOptions(options);
  const source = new HttpSource(new Client(url, settings), settings);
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
  const settings = resolveOptions(options);
  // A hand-made response has no URL, which matters only if a request is ever needed.
  const locator = options.url ?? (response.url || (() => ''));
  const isTrusted = Boolean(options.url) || !response.redirected;
  const source = new HttpSource(new Client(locator, settings, isTrusted), settings);
  try {
    source.adopt(response);
  } catch (error) {
    void source.close();
    throw error;
  }
  return new HttpReadSeeker(source);
}
