import { IN_BROWSER } from '#transport';
import { parseContentRange } from '../content-range.js';
import {
  ContentHasChangedError,
  HttpStatusError,
  ProtocolError,
  RangeRequestsNotSupportedError,
} from '../errors.js';
import { FIRST_WINDOW, SHORT_SEEK } from '../read-window.js';
import { isDisturbed } from './body.js';
import type { Client } from './client.js';
import { learnHiddenSize, trustedHeaders } from './cors.js';
import type { Exchange } from './exchange.js';
import type { FetchResponse } from './options.js';
import { header, hidesRange, isEncoded, place, statusError, validators } from './response.js';
import type { Settings } from './settings.js';
import { Transfer } from './transfer.js';
import { Version } from './version.js';

/** How servers turn down a form of Range that they do not like. */
const REFUSAL_STATUSES = [400, 405, 416, 501];

function isRefusal(error: unknown): error is HttpStatusError {
  return error instanceof HttpStatusError && REFUSAL_STATUSES.includes(error.status);
}

/** Finds a request that this server answers, and holds each answer against the opened version. */
export class RemoteFile {
  readonly client: Client;
  readonly version: Version;
  /** Judged by answers, because Accept-Ranges is often missing. `undefined` before the first. */
  rangesWork: boolean | undefined;

  readonly #singleRequest: boolean;

  constructor(client: Client, settings: Settings) {
    this.client = client;
    this.version = new Version(settings);
    this.#singleRequest = Boolean(settings.singleRequest);
  }

  get size(): number | undefined {
    return this.version.known.size;
  }

  /** A body that reaches `start`, or `undefined` if the file ends at or before it. */
  async request(start: number, end: number, signal: AbortSignal): Promise<Transfer | undefined> {
    // Opening used up the first window of a whole-file body, so a second pass may skip that much.
    const mayTakeWhole =
      this.#singleRequest || start === 0 || (this.rangesWork === false && start <= FIRST_WINDOW);
    const { size } = this;
    let refusal: HttpStatusError | undefined;

    for (const range of this.#forms(start, end, mayTakeWhole)) {
      try {
        const accept = (exchange: Exchange): Transfer =>
          this.#accept(exchange, start, mayTakeWhole);
        const transfer = await this.client.send({ range, signal, accept });
        if (this.size === undefined && hidesRange(transfer.exchange.response)) {
          await learnHiddenSize(this.client, this.version, signal).catch((error: unknown) => {
            transfer.exchange.abort();
            throw error;
          });
        }
        return transfer;
      } catch (error) {
        if (!isRefusal(error)) throw error;
        refusal = error;
      }
      if (size !== undefined && refusal.status === 416) {
        throw new ContentHasChangedError(
          `The file has changed: a range inside its ${size} bytes was refused. Open it again.`,
        );
      }
      // A 416 may state the size, and a range inside it is never refused for being too long.
      if (size === undefined && this.size !== undefined) {
        return start < this.size ? this.request(start, end, signal) : undefined;
      }
      if (refusal.status === 416 && start > 0 && range?.endsWith('-')) return undefined;
    }
    throw refusal;
  }

  /** Asks for the last `length` bytes. Gives `undefined` if refused, and may give the whole file. */
  async requestSuffix(length: number, signal: AbortSignal): Promise<Transfer | undefined> {
    try {
      const accept = (exchange: Exchange): Transfer => this.#place(exchange);
      return await this.client.send({ range: `-${length}`, signal, accept });
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
  }

  /** Takes over the caller's response. Gives `undefined` if its body cannot serve as the file's. */
  adopt(response: FetchResponse): Transfer | undefined {
    const isUsed = response.bodyUsed || isDisturbed(response.body);
    const { status, url } = response;
    const body = isUsed ? null : response.body;
    const exchange = this.client.adopt({ status, url, headers: trustedHeaders(response), body });
    let transfer: Transfer | undefined;
    try {
      if (status !== 200 && status !== 206) throw statusError(response, exchange.url);
      if (isEncoded(response) || hidesRange(response)) return undefined;
      const placed = this.#place(exchange);
      if (header(response, 'accept-ranges') === 'bytes') this.rangesWork = true;
      placed.isShared = true;
      transfer = isUsed ? undefined : placed;
      return transfer;
    } finally {
      if (!transfer) exchange.abort();
    }
  }

  /** The Range values to try, each plainer than the last. `undefined` is no Range at all. */
  *#forms(start: number, end: number, mayTakeWhole: boolean): Iterable<string | undefined> {
    const { size } = this;
    // Without a Range, a browser accepts gzip, and CORS may hide that it came.
    if (this.#singleRequest && start === 0) yield IN_BROWSER ? '0-' : undefined;
    // Azure ignores open-ended ranges, so close the range whenever there is an end to close it at.
    const last = Math.min(this.#singleRequest ? Infinity : end, size ?? Infinity) - 1;
    if (last < Number.MAX_SAFE_INTEGER - 1) yield `${start}-${last}`;
    if (size === undefined) yield `${start}-`;
    if (mayTakeWhole && !this.rangesWork) yield undefined;
  }

  #accept(exchange: Exchange, start: number, mayTakeWhole: boolean): Transfer {
    const transfer = this.#place(exchange, start);
    if (transfer.isShared) {
      if (!this.#singleRequest) this.rangesWork ??= false;
      if (mayTakeWhole) return transfer;
      throw new RangeRequestsNotSupportedError(
        `Expected bytes from ${start} of ${exchange.url}, got the whole file. ` +
          'Read straight through, or use `singleRequest`.',
      );
    }
    transfer.isShared = this.#singleRequest;
    const surplus = start - transfer.position;
    if (surplus < 0 || surplus > SHORT_SEEK || transfer.end <= start) {
      throw new ProtocolError(
        `Expected bytes from ${start} of ${exchange.url}, got ` +
          `${transfer.position}-${transfer.end - 1}. Check the server, or use \`singleRequest\`.`,
      );
    }
    return transfer;
  }

  #place(exchange: Exchange, askedStart?: number): Transfer {
    const { response, url } = exchange;
    if (response.status === 416) {
      this.version.check({ size: parseContentRange(header(response, 'content-range'))?.size });
      throw statusError(response, url);
    }
    const placement = place(response, askedStart);
    const contentType = header(response, 'content-type');
    this.version.check({ ...validators(response), size: placement.size, contentType });
    if (!placement.isWhole) this.rangesWork = true;
    return new Transfer(exchange, placement, this.version);
  }
}
