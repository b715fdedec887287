// The suffix and the list: forms of Range that save round trips, but that not every server takes.
import { HttpStatusError, NetworkError, ProtocolError } from '../errors.js';
import { freeParked } from '../http/download.js';
import type { Exchange } from '../http/exchange.js';
import type { RemoteFile } from '../http/remote-file.js';
import { header, isRefusal, validators } from '../http/response.js';
import { retry } from '../http/retry.js';
import { acceptTransfer, type Transfer } from '../http/transfer.js';
import { checkVersion } from '../http/version.js';
import { clampRange } from '../arguments.js';
import { onAbort } from '../signals.js';
import type { ByteRange, RangesResponse } from '../source.js';

const refusesLists = new WeakSet<RemoteFile>();

export async function requestTail(
  file: RemoteFile,
  signal: AbortSignal,
): Promise<Transfer | undefined> {
  const { tail } = file.settings;
  if (!tail) return undefined;
  try {
    const transfer = await file.send(`-${tail}`, signal, (exchange) =>
      acceptTransfer(file, exchange),
    );
    if (transfer.position === Math.max(0, (file.size ?? 0) - tail)) return transfer;
    // Azure answers a suffix with the whole file, which at least tells the size.
    await transfer.release();
  } catch (error) {
    // Azurite answers a suffix with "Content-Length: NaN", which no HTTP parser takes.
    const isGarbled = error instanceof NetworkError || error instanceof ProtocolError;
    if (!isGarbled && !isRefusal(error)) throw error;
  }
  return undefined;
}

export async function requestRanges(
  file: RemoteFile,
  ranges: readonly ByteRange[],
  consume: (response: RangesResponse) => Promise<void>,
  signal: AbortSignal,
): Promise<boolean> {
  const list = ranges
    .map(({ start, end }) => clampRange(start, end, file.size))
    .map(({ start, end }) => `${start}-${end - 1}`)
    .join();
  if (file.seekable === false || refusesLists.has(file)) return false;
  await freeParked(file);

  const exchange = await sendList(file, list, signal);
  const stop = onAbort(signal, (reason) => exchange?.abort(reason));
  try {
    if (exchange?.response.status !== 206) {
      refusesLists.add(file);
      return false;
    }
    await consume({
      contentType: header(exchange.response, 'content-type'),
      contentRange: header(exchange.response, 'content-range'),
      body: chunksOf(exchange),
      checkSize: (size) => checkVersion(file, { size }),
    });
    return true;
  } finally {
    await exchange?.release();
    stop();
  }
}

async function sendList(
  file: RemoteFile,
  list: string,
  signal: AbortSignal,
): Promise<Exchange | undefined> {
  const accept = (exchange: Exchange): Exchange => {
    if (exchange.response.status !== 416) checkVersion(file, validators(exchange.response));
    return exchange;
  };
  try {
    return await retry(() => file.send(list, signal, accept), file.settings, signal);
  } catch (error) {
    // If the fault is not the list's, the single requests that follow will report it.
    if (error instanceof HttpStatusError) return undefined;
    throw error;
  }
}

async function* chunksOf(exchange: Exchange): AsyncIterable<Uint8Array> {
  for (let chunk = await exchange.next(); chunk; chunk = await exchange.next()) yield chunk;
}
