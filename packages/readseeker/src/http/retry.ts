import pRetry from 'p-retry';
import { platform } from '#platform';
import { type HttpStatusError, NetworkError, type ReadSeekerError } from '../errors.js';
import { abortable } from '../signals.js';
import { isTransientStatus } from './response.js';
import { emit, type Settings } from './settings.js';

const MAX_WAIT_MS = 30_000;

/** Whether another attempt should follow `error`. If so, the observer is told. */
export function willRetry(error: unknown, settings: Settings): boolean {
  const isTransient =
    isTransientStatus(error) || (error instanceof NetworkError && !platform.isPermanent?.(error));
  if (!isTransient || !settings.retries) return false;
  emit(settings, { type: 'retry', error: error as ReadSeekerError });
  return true;
}

/** Repeats `attempt` while it fails in ways that may pass, and then throws the last failure. */
export function retry<T>(
  attempt: () => Promise<T>,
  settings: Settings,
  signal: AbortSignal,
): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  return pRetry(attempt, {
    retries: settings.retries,
    // p-retry's own wait knows nothing of Retry-After.
    minTimeout: 0,
    shouldRetry({ error, retriesConsumed }) {
      const backoff = settings.retryDelay * 3 ** retriesConsumed * (1 + Math.random());
      const wait = Math.min(((error as HttpStatusError).retryAfter ?? 0) + backoff, MAX_WAIT_MS);
      return (
        willRetry(error, settings) &&
        abortable(new Promise<true>((wake) => (timer = setTimeout(wake, wait, true))), signal)
      );
    },
  }).finally(() => clearTimeout(timer));
}
