// Making do with the few headers that a browser shows of a response from another origin.
import { ContentHasChangedError } from '../errors.js';
import type { Client } from './client.js';
import type { Exchange } from './exchange.js';
import type { FetchResponse } from './options.js';
import { contentLength, hiddenRangeError, validators } from './response.js';
import type { Version } from './version.js';

/** Learns the size from Content-Length, the one size that CORS always shows. */
export async function learnHiddenSize(
  client: Client,
  version: Version,
  signal: AbortSignal,
): Promise<void> {
  const accept = (exchange: Exchange): FetchResponse => {
    version.check(validators(exchange.response));
    exchange.abort();
    return exchange.response;
  };
  try {
    // With a Range, the browser does not accept gzip, whose length would be the wrong one.
    const head = await client.send({ method: 'HEAD', range: '0-', signal, accept });
    const size = head.status === 416 ? 0 : contentLength(head);
    // A server that caps ranges understates the size, so see that one byte is all that is left.
    const last = size && (await client.send({ range: `${size - 1}-${size}`, signal, accept }));
    if (last && last.status === 206 && contentLength(last) === 1) return version.check({ size });
  } catch (error) {
    if (error instanceof ContentHasChangedError) throw error;
  }
  throw hiddenRangeError();
}

/** CORS hides Content-Encoding too, so a plain GET's length and ETag may be a gzip stream's. */
export function trustedHeaders({ type, status, headers }: FetchResponse): FetchResponse['headers'] {
  if (type !== 'cors' || status !== 200) return headers;
  return { get: (name) => (/^(etag|content-length)$/.test(name) ? null : headers.get(name)) };
}
