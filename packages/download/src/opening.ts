import {
  defaultFetch,
  type Fetch,
  type HttpReadSeeker,
  type Locator,
  linkSignals,
  notify,
  open,
  type ReadSeekerEvent,
} from '@core/readseeker';
import type { DownloadOptions } from './options.js';
import { causeCode, statedWait } from './outage.js';
import { Transfer } from './transfer.js';

/** With the default `retryDelay`, these take about half a second. */
const MAX_REFUSALS = 3;

/** A source whose first response has begun, so that its version is known. */
export interface Opening {
  readonly source: HttpReadSeeker;
  /** The query of the URL that the caller named. It may hold secrets. */
  readonly query: string;
  readonly first: Transfer;
  readonly latencyMs: number;
  readonly disposition: string;
  /** Whether a wait that the server asked for, as with Retry-After, is still running. */
  readonly isToldToWait: () => boolean;
  readonly close: () => Promise<void>;
}

export interface OpeningRequest {
  readonly start: number;
  readonly end: number;
  /** Whether the server has answered before. If not, a refused connection is likely a wrong port. */
  readonly hasBegun: boolean;
}

/** Opens `url` with one request for a range, and waits for the first bytes of it. */
export async function openAt(
  url: Locator,
  { start, end, hasBegun }: OpeningRequest,
  options: DownloadOptions,
): Promise<Opening> {
  const giveUp = new AbortController();
  const { signal, unlink } = linkSignals(giveUp.signal, options.signal);
  let refusalsLeft = hasBegun || options.retries !== undefined ? Infinity : MAX_REFUSALS;
  let waitUntil = 0;
  const isToldToWait = (): boolean => performance.now() < waitUntil;
  const onEvent = (event: ReadSeekerEvent): void => {
    if (event.type === 'retry')
      waitUntil = Math.max(waitUntil, performance.now() + statedWait(event.error));
    if (event.type === 'retry' && isRefusal(event.error) && --refusalsLeft === 0) {
      giveUp.abort(event.error);
    } else {
      notify(options.onEvent, event);
    }
  };

  let disposition = '';
  let query: string | undefined;
  const fetch: Fetch = async (address, init) => {
    query ??= new URL(address).search;
    const response = await (options.fetch ?? defaultFetch)(address, init);
    disposition = response.headers.get('content-disposition') ?? '';
    return response;
  };

  let source: HttpReadSeeker | undefined;
  const close = async (): Promise<void> => {
    unlink();
    await source?.close();
  };
  try {
    const { keepEncoding = true } = options;
    source = await open(url, { ...options, keepEncoding, lazy: true, fetch, signal, onEvent });
    const first = new Transfer(source, start, end);
    await first.peek();
    refusalsLeft = Infinity;
    return {
      source,
      query: query ?? '',
      first,
      latencyMs: first.ageMs,
      disposition,
      isToldToWait,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function isRefusal(error: Error): boolean {
  return causeCode(error) === 'ECONNREFUSED';
}
