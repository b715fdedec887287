import { HttpStatusError } from '../errors.js';
import { onAbort } from '../signals.js';
import type { ByteRange, RangesResponse } from '../source.js';
import type { Exchange } from './exchange.js';
import type { RemoteFile } from './remote-file.js';
import { header, validators } from './response.js';

/** Sends one request for several ranges. Resolves to `false` if the answer is not a 206. */
export async function requestRanges(
  { client, version }: RemoteFile,
  ranges: readonly ByteRange[],
  consume: (response: RangesResponse) => Promise<void>,
  signal: AbortSignal,
): Promise<boolean> {
  const range = ranges.map(({ start, end }) => `${start}-${end - 1}`).join();
  const accept = (exchange: Exchange): Exchange => {
    if (exchange.response.status !== 416) version.check(validators(exchange.response));
    return exchange;
  };

  let exchange: Exchange;
  try {
    exchange = await client.retry(() => client.send({ range, signal, accept }), signal);
  } catch (error) {
    // If the fault is not the list's, the single requests that follow will report it.
    if (error instanceof HttpStatusError) return false;
    throw error;
  }

  const stop = onAbort(signal, (reason) => exchange.abort(reason));
  try {
    if (exchange.response.status !== 206) return false;
    await consume({
      contentType: header(exchange.response, 'content-type'),
      contentRange: header(exchange.response, 'content-range'),
      body: chunksOf(exchange),
      checkSize: (size) => version.check({ size }),
    });
    return true;
  } finally {
    await exchange.release();
    stop();
  }
}

async function* chunksOf(exchange: Exchange): AsyncIterable<Uint8Array> {
  for (let chunk = await exchange.next(); chunk; chunk = await exchange.next()) yield chunk;
}
