// Which failures may pass, and the ways of trying again after them.
import pRetry, { type RetryContext } from 'p-retry';
import {
  HttpStatusError,
  NetworkError,
  ProtocolError,
  RangeRequestsNotSupportedError,
  ReadSeekerError,
} from '../errors.js';
import { notify, sleep } from '../signals.js';
import type { ByteRange, ReadOptions, Source } from '../source.js';
import { isPermanent } from '../transport/failures.js';
import { validatorOf } from '../version.js';
import type { OpenOptions } from './options.js';

const MAX_WAIT_MS = 30_000;
/** From 520 on they are Cloudflare's, for an origin that it could not reach this time. */
const TRANSIENT_STATUSES = [
  408, 425, 429, 500, 502, 503, 504, 509, 520, 521, 522, 523, 524, 525, 527, 529,
];
/** Too many requests, in one of its spellings. 509 is cPanel's. */
const BUSY_STATUSES = [429, 503, 509];
/** The error codes that the AWS SDK retries under any status. S3 sends some under 400. */
const TRANSIENT_CODE = /^(RequestTimeout(Exception)?|TimeoutError)$/;
const BUSY_CODE =
  /Throttl|^(SlowDown|PriorRequestNotComplete|(Bandwidth|Request)?LimitExceeded|TooManyRequests|TransactionInProgress|ProvisionedThroughputExceeded)(Exception)?$/;

export interface RetryOptions {
  /** Attempts after the first. */
  readonly retries: number;
  /** Ms before the first retry. It triples each time, with up to 100% jitter. */
  readonly retryDelay: number;
  readonly onEvent?: ((event: { type: 'retry'; error: ReadSeekerError }) => void) | undefined;
}

/** Whether `error` is of a kind that may pass, so that trying again later could help. */
export function isTransient(error: unknown): error is ReadSeekerError {
  if (error instanceof HttpStatusError) return mayPass(error.status, error.serverCode);
  return error instanceof NetworkError && !isPermanent(error);
}

/** `code` is the server's own name for the fault. */
export function mayPass(status: number, code = ''): boolean {
  return TRANSIENT_STATUSES.includes(status) || TRANSIENT_CODE.test(code) || isBusy(status, code);
}

/** Whether a refusal may come of too many requests at once. */
export function isBusy(status: number, code = ''): boolean {
  return BUSY_STATUSES.includes(status) || BUSY_CODE.test(code);
}

/** Whether another attempt should follow `error`. If so, the observer is told. */
export function willRetry(error: unknown, options: RetryOptions): boolean {
  if (options.retries === 0 || !isTransient(error)) return false;
  notify(options.onEvent, { type: 'retry', error });
  return true;
}

/** Waits as long as the server asked in `error`, and `backoff` ms more. */
export function pauseAfter(error: unknown, backoff: number, signal?: AbortSignal): Promise<void> {
  const stated = error instanceof HttpStatusError ? (error.retryAfter ?? 0) : 0;
  return sleep(Math.min(stated + backoff, MAX_WAIT_MS), signal);
}

/** Repeats `attempt` while it fails in ways that may pass, and then throws the last failure. */
export function retry<T>(
  attempt: () => Promise<T>,
  options: RetryOptions,
  signal?: AbortSignal,
  earlierAttempts = 0,
): Promise<T> {
  // Setting p-retry up is a tenth of the cost of a small read, so it starts at the first failure.
  const first = attempt();
  return first.catch(async () => {
    const shouldRetry = async ({ error, retriesConsumed }: RetryContext): Promise<boolean> => {
      if (!willRetry(error, options)) return false;
      const backoff = options.retryDelay * 3 ** retriesConsumed * (1 + Math.random());
      await pauseAfter(error, backoff, signal);
      return true;
    };
    let attempts = 0;
    try {
      // p-retry's own wait knows nothing of Retry-After.
      const settings = { retries: options.retries, minTimeout: 0, shouldRetry };
      return await pRetry(() => (++attempts === 1 ? first : attempt()), settings);
    } catch (error) {
      const isOurs = error instanceof ReadSeekerError && !signal?.aborted;
      const total = earlierAttempts + attempts;
      if (isOurs && total > 1) noteAttempts(error, total);
      throw error;
    }
  });
}

/** The stack is changed too, since that is what an uncaught error prints. */
function noteAttempts(error: Error, attempts: number): void {
  const { message, stack = '' } = error;
  const fault = message.replace(/\.?( Gave up after \d+ attempts\.)?$/, '');
  error.message = `${fault}. Gave up after ${attempts} attempts.`;
  error.stack = stack.replace(message, () => error.message);
}

/** Whether `error` says that the server's answers to ranges are of no use, where a plain GET may be. */
export function isRangeFailure(error: unknown): boolean {
  return error instanceof RangeRequestsNotSupportedError || error instanceof ProtocolError;
}

/**
 * A range of `source`. After a range failure it goes on through the whole of the same version, which
 * `reopen` opens with the options that it is given.
 */
export async function* rangeOrWhole(
  source: Source,
  { start, end }: ByteRange,
  reopen: (options: OpenOptions) => Promise<Source>,
  options?: ReadOptions,
): AsyncIterable<Uint8Array> {
  let position = start;
  try {
    for await (const chunk of source.range(start, end, options)) {
      position += chunk.length;
      yield chunk;
    }
  } catch (error) {
    const { size, etag, lastModified } = source;
    const mayJoin = position === start || size !== undefined || validatorOf(source) !== undefined;
    if (!isRangeFailure(error) || !mayJoin) throw error;
    const whole = await reopen({ size, etag, lastModified, singleRequest: true });
    try {
      yield* whole.range(position, end, options);
    } finally {
      await whole.close();
    }
  }
}
