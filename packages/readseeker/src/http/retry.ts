import pRetry, { type RetryContext } from 'p-retry';
import { platform } from '#platform';
import { HttpStatusError, NetworkError, type ReadSeekerError } from '../errors.js';
import { notify } from '../notify.js';
import { sleep } from '../signals.js';
import type { Settings } from './settings.js';
import { TRANSIENT_STATUSES } from './statuses.js';

const MAX_WAIT_MS = 30_000;

/** Whether `error` is of a kind that may pass, so that trying again later could help. */
export function isTransient(error: unknown): error is ReadSeekerError {
  if (error instanceof HttpStatusError) return TRANSIENT_STATUSES.includes(error.status);
  return error instanceof NetworkError && !platform.isPermanent(error);
}

/** Whether another attempt should follow `error`. If so, the observer is told. */
export function willRetry(error: unknown, settings: Settings): boolean {
  if (settings.retries === 0 || !isTransient(error)) return false;
  notify(settings.onEvent, { type: 'retry', error });
  return true;
}

/** Waits as long as the server asked in `error`, and `backoff` ms more. */
export function pauseAfter(error: unknown, backoff: number, signal: AbortSignal): Promise<void> {
  const stated = error instanceof HttpStatusError ? (error.retryAfter ?? 0) : 0;
  return sleep(Math.min(stated + backoff, MAX_WAIT_MS), signal);
}

/** Repeats `attempt` while it fails in ways that may pass, and then throws the last failure. */
export function retry<T>(
  attempt: () => Promise<T>,
  settings: Settings,
  signal: AbortSignal,
): Promise<T> {
  const shouldRetry = async ({ error, retriesConsumed }: RetryContext): Promise<boolean> => {
    if (!willRetry(error, settings)) return false;
    const backoff = settings.retryDelay * 3 ** retriesConsumed * (1 + Math.random());
    await pauseAfter(error, backoff, signal);
    return true;
  };
  // Setting p-retry up is a tenth of the cost of a small read, so it starts at the first failure.
  const first = attempt();
  return first.catch(() =>
    pRetry((number) => (number === 1 ? first : attempt()), {
      retries: settings.retries,
      // p-retry's own wait knows nothing of Retry-After.
      minTimeout: 0,
      shouldRetry,
    }),
  );
}
