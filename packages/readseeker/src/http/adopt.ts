import { ProtocolError } from '../errors.js';
import { createExchange } from './exchange.js';
import type { FetchResponse } from './options.js';
import type { RemoteFile } from './remote-file.js';
import { checkUsable, header } from './response.js';
import { acceptTransfer } from './transfer.js';

/** Parks the caller's response for the first reads. If its bytes are in doubt, they fetch afresh. */
export function adopt(file: RemoteFile, response: FetchResponse): void {
  const { status, type, url = '' } = response;
  const stream = response.body as { locked?: boolean; readableDidRead?: boolean } | null;
  const body = response.bodyUsed || stream?.locked || stream?.readableDidRead ? null : stream;
  // CORS hides Content-Encoding, so a plain GET's length and ETag may be those of a gzip stream.
  const isInDoubt = (name: string): boolean =>
    type === 'cors' && status === 200 && /^(etag|content-length)$/.test(name);
  const get = (name: string): string | null =>
    isInDoubt(name) ? null : response.headers.get(name);

  const exchange = createExchange(file, url);
  exchange.receive({ status, headers: { get }, body });
  try {
    checkUsable(response, exchange.url);
    const transfer = acceptTransfer(file, exchange);
    if (header(response, 'accept-ranges') === 'bytes') file.seekable ??= true;
    transfer.isWhole = true;
    if (body) file.parked = transfer;
  } catch (error) {
    exchange.abort();
    if (!(error instanceof ProtocolError)) throw error;
  }
}
