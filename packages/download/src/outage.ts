// What `download` and `follow` share. It imports nothing of Node's.
import {
  HttpStatusError,
  NetworkError,
  type OpenOptions,
  type ReadSeekerError,
} from '@core/readseeker';
import { checkWholeNumber, isTransient, notify, sleep } from '@core/readseeker/internal';

const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 5000;
/** A server that asks for a longer wait is tried again after this one. */
const MAX_STATED_WAIT_MS = 3_600_000;

/** The options of `open` that say how to ask, and not what for. */
export type RequestOptions = Omit<
  OpenOptions,
  'size' | 'etag' | 'lastModified' | 'tail' | 'lazy' | 'onEvent'
>;

/** The retries are spent, and the next attempt comes in `delay` ms. */
export interface WaitingEvent {
  type: 'waiting';
  error: ReadSeekerError;
  delay: number;
  /** Ms since the outage began. It is 0 in the first event of each outage. */
  waited: number;
}

interface OutageOptions extends RequestOptions {
  outageTimeout?: number | undefined;
  onEvent?: ((event: WaitingEvent) => void) | undefined;
}

/** Paces the attempts while a server is away, and gives up when it has been away for too long. */
export class Outage {
  readonly #options: OutageOptions;
  readonly #timeout: number;
  #since: number | undefined;

  constructor(options: OutageOptions, defaultTimeout: number) {
    this.#options = options;
    this.#timeout = options.outageTimeout ?? (options.retries === 0 ? 0 : defaultTimeout);
    if (this.#timeout !== Infinity) checkWholeNumber('outageTimeout', this.#timeout);
  }

  /** Resolves when it is time for another attempt, or throws `error` if there is to be none. */
  async wait(error: ReadSeekerError): Promise<void> {
    const now = performance.now();
    this.#since ??= now;
    const waited = now - this.#since;
    const left = this.#timeout - waited;
    const stated = statedWait(error);
    if (stated >= left) throw error;

    const backoff = Math.min(FIRST_DELAY_MS + waited / 2, MAX_DELAY_MS, left);
    const delay = Math.ceil(Math.max(backoff, Math.min(stated, MAX_STATED_WAIT_MS)));
    notify(this.#options.onEvent, { type: 'waiting', error, delay, waited: Math.ceil(waited) });
    await sleep(delay, this.#options.signal);
  }

  end(): void {
    this.#since = undefined;
  }
}

/** Whether to wait for a server that has answered before. With no network, its name is unknown too. */
export function isOutage(error: unknown): error is ReadSeekerError {
  return (error instanceof NetworkError && causeCode(error) === 'ENOTFOUND') || isTransient(error);
}

export function causeCode({ cause }: Error): unknown {
  return (cause as { code?: unknown } | undefined)?.code;
}

/** How many ms the server asked us to wait. */
export function statedWait(error: ReadSeekerError): number {
  return error instanceof HttpStatusError ? (error.retryAfter ?? 0) : 0;
}
