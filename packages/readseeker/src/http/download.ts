import { SHORT_SEEK } from '../sizes.js';
import { onAbort } from '../signals.js';
import type { RemoteFile } from './remote-file.js';
import { request } from './request.js';
import { retry, willRetry } from './retry.js';
import type { Transfer } from './transfer.js';

/** Keeps `transfer` for a later read, and frees the one that was kept before. */
export function park(file: RemoteFile, transfer?: Transfer): Promise<void> | undefined {
  const { parked } = file;
  file.parked = transfer;
  return parked?.release();
}

/** A parked body that reads have passed by only ties up a socket, once we know that ranges work. */
export function freeParked(file: RemoteFile): Promise<void> | undefined {
  return file.seekable ? park(file) : undefined;
}

/** Yields a range whole, over as many responses as cuts, stalls and capped ranges make it take. */
export async function* download(
  file: RemoteFile,
  position: number,
  end: number,
  signal: AbortSignal,
): AsyncIterable<Uint8Array> {
  const { settings, parked } = file;
  const { singleRequest } = settings;
  let transfer: Transfer | undefined;
  const skip = position - (parked?.position ?? Infinity);
  if (skip >= 0 && (singleRequest || skip <= SHORT_SEEK)) {
    transfer = parked;
    file.parked = undefined;
  }

  // An attempt lasts until its first new byte, so progress refills the retry budget.
  const attempt = async (): Promise<Uint8Array | undefined> => {
    await transfer?.release();
    await freeParked(file);
    transfer = await request(file, position, end, signal);
    await freeParked(file);
    signal.throwIfAborted();
    return transfer?.read(position, end);
  };
  const resume = (error: unknown): undefined => {
    if (!willRetry(error, settings)) throw error;
    return undefined;
  };

  const stop = onAbort(signal, (reason) => transfer?.abort(reason));
  try {
    while (position < Math.min(end, file.size ?? end)) {
      const chunk =
        (await transfer?.read(position, end).catch(resume)) ??
        (await retry(attempt, settings, signal));
      if (!chunk) return;
      position += chunk.length;
      yield chunk;
    }
  } finally {
    stop();
    // Whoever leaves early wants the request freed, unless it is the only one there will be.
    const isWanted = singleRequest || (transfer?.isWhole && position === end);
    const isAlive =
      !signal.aborted && transfer && !transfer.signal.aborted && position < transfer.end;
    await (isWanted && isAlive ? park(file, transfer) : transfer?.release());
  }
}
