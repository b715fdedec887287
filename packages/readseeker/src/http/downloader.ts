import { ProtocolError } from '../errors.js';
import { SHORT_SEEK } from '../read-window.js';
import { onAbort } from '../signals.js';
import type { RemoteFile } from './remote-file.js';
import { isTransient } from './retry.js';
import type { Settings } from './settings.js';
import type { Transfer } from './transfer.js';

/** Delivers a range whole, over as many responses as cuts, stalls and capped ranges make it take. */
export class Downloader {
  readonly #file: RemoteFile;
  readonly #settings: Settings;
  /** A body that no read is using, kept for the read that goes on where it stands. */
  #parked: Transfer | undefined;

  constructor(file: RemoteFile, settings: Settings) {
    this.#file = file;
    this.#settings = settings;
  }

  /** Frees the body that was parked before. */
  park(transfer: Transfer | undefined): void {
    this.#parked?.exchange.abort();
    this.#parked = transfer;
  }

  async *download(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const file = this.#file;
    let position = start;
    let transfer = this.#unpark(start);
    const stop = onAbort(signal, (reason) => transfer?.exchange.abort(reason));

    // An attempt lasts until its first new byte, so progress refills the retry budget.
    const attempt = async (): Promise<Uint8Array | undefined> => {
      await transfer?.exchange.release();
      if (position >= (file.size ?? Infinity)) return undefined;
      this.#freeParked();
      transfer = await file.request(position, end, signal);
      this.#freeParked();
      signal.throwIfAborted();
      const chunk = await transfer?.read(position, end);
      if (chunk || !transfer || position >= (file.size ?? Infinity)) return chunk;
      throw new ProtocolError(`${transfer.exchange.url} sent no byte at ${position}.`);
    };

    let isHealthy = true;
    try {
      while (position < Math.min(end, file.size ?? Infinity)) {
        const chunk =
          (await transfer?.read(position, end).catch(this.#resume)) ??
          (await file.client.retry(attempt, signal));
        if (!chunk) return;
        position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      isHealthy = false;
      throw error;
    } finally {
      // Whoever leaves early wants the request freed, unless it is the only one there will be.
      const isWanted = isHealthy && (position === end || this.#settings.singleRequest);
      if (signal.aborted) transfer?.exchange.abort();
      else if (isWanted && transfer?.isShared && position < transfer.end) this.park(transfer);
      else await transfer?.exchange.release();
      stop();
    }
  }

  /** Lets the read go on with a new request if the failure may pass. */
  readonly #resume = (error: unknown): undefined => {
    if (!isTransient(error) || this.#settings.retries === 0) throw error;
    this.#file.client.emit({ type: 'retry', error });
    return undefined;
  };

  #unpark(start: number): Transfer | undefined {
    const parked = this.#parked;
    const reach = this.#settings.singleRequest ? Infinity : SHORT_SEEK;
    if (!parked || start < parked.position || start >= parked.end) return undefined;
    if (start - parked.position > reach) return undefined;
    this.#parked = undefined;
    return parked;
  }

  /** A body that reads have passed by only ties up a socket, unless nothing could replace it. */
  #freeParked(): void {
    if (this.#file.rangesWork && !this.#settings.singleRequest) this.park(undefined);
  }
}
