import {
  defaultFetch,
  type Fetch,
  type HttpReadSeeker,
  type Locator,
  open,
  type ReadSeekerEvent,
} from '@core/readseeker';
import { linkSignals, notify } from '@core/readseeker/internal';
import { type Identity, identityOf } from './identity.js';
import type { DownloadOptions } from './options.js';
import { causeCode, statedWait } from './outage.js';
import { RATE_WINDOW_MS, Transfer } from './transfer.js';

/** With the default `retryDelay`, these take about half a second. */
const MAX_REFUSALS = 3;

/** A source whose first response has begun, so that its version is known. */
export interface Opening {
  readonly source: HttpReadSeeker;
  /** `undefined` if the file could not be recognised later. */
  readonly identity: Identity | undefined;
  readonly status: number;
  readonly first: Transfer;
  readonly latencyMs: number;
  readonly disposition: string;
  /** Whether a wait that the server asked for, as with Retry-After, still weighs on the rates. */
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
    const wait = event.type === 'retry' ? statedWait(event.error) : 0;
    if (wait > 0) waitUntil = Math.max(waitUntil, performance.now() + wait + RATE_WINDOW_MS);
    if (event.type === 'retry' && isRefusal(event.error) && --refusalsLeft === 0) {
      giveUp.abort(event.error);
    } else {
      notify(options.onEvent, event);
    }
  };

  let disposition = '';
  let status = 0;
  const fetch: Fetch = async (address, init) => {
    const response = await (options.fetch ?? defaultFetch)(address, init);
    disposition = response.headers.get('content-disposition') ?? '';
    status = response.status;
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
      identity: await identityOf(source),
      status,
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
