import pRetry from 'p-retry';
import { HttpStatusError, NetworkError, type ReadSeekerError } from '../errors.js';
import { abortable } from '../signals.js';
import type { Settings } from './settings.js';

const TRANSIENT_STATUSES = [408, 429, 500, 502, 503, 504];
/** A bad certificate, a protocol mismatch or an unknown host does not heal in seconds. */
const PERMANENT_CODE = /CERT|UNABLE_TO_|EPROTO|INVALID_PROTOCOL|ENOTFOUND/;
const MAX_BACKOFF_MS = 10_000;
const MAX_RETRY_AFTER_MS = 30_000;

export function isTransient(error: unknown): error is ReadSeekerError {
  if (error instanceof HttpStatusError) return TRANSIENT_STATUSES.includes(error.status);
  if (!(error instanceof NetworkError)) return false;
  return !PERMANENT_CODE.test(String((error.cause as { code?: string } | undefined)?.code));
}

/** Repeats `attempt` while it fails in ways that may pass, and then throws the last failure. */
export function retry<T>(
  attempt: () => Promise<T>,
  { retries, retryDelay }: Settings,
  signal: AbortSignal,
  onRetry: (error: ReadSeekerError) => void,
): Promise<T> {
  return pRetry(attempt, {
    retries,
    // p-retry's own wait would add a listener to `signal` for each of thousands of reads.
    minTimeout: 0,
    async shouldRetry({ error, retriesConsumed }) {
      if (signal.aborted || !isTransient(error)) return false;
      onRetry(error);
      const backoff = Math.min(retryDelay * 3 ** retriesConsumed, MAX_BACKOFF_MS);
      const asked = Math.min((error as HttpStatusError).retryAfter ?? 0, MAX_RETRY_AFTER_MS);
      await sleep(asked + backoff * (1 + Math.random()), signal);
      return true;
    },
  });
}

function sleep(ms: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const elapsed = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, ms);
  });
  return abortable(elapsed, signal).finally(() => clearTimeout(timer));
}
