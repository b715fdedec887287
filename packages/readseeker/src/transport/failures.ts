// Turns what a transport throws into our errors. Nothing here does I/O.
import { NetworkError } from '../errors.js';
import { redact } from '../url.js';

type Failure = { name?: unknown; message?: unknown; code?: unknown; cause?: Failure } | undefined;

/** A `fetch` of the web's kind has no code to give, only these words, which differ by runtime. */
const FETCH_FAILED =
  /^(fetch failed|failed to fetch|load failed|error sending request|network ?(error|request|connection))/i;

export function isFetchFailure(thrown: unknown): boolean {
  const { name, message } = (thrown as Failure) ?? {};
  // The names are node-fetch's, and those of a wrapper that has a deadline for each request.
  return /^(Fetch|Abort|Timeout)Error$/.test(String(name)) || FETCH_FAILED.test(String(message));
}

export function networkError(url: string, reason: string, code?: string): NetworkError {
  return new NetworkError(`Could not read ${url}: ${reason}.`, { cause: causeOf(reason, code) });
}

/** The error for a body that broke off. */
export function bodyError(url: string, thrown: unknown): NetworkError {
  const { code, reason } = rootOf(thrown);
  // Node says "aborted", which would read as if the caller had.
  const detail = reason === 'aborted' ? '' : ` (${reason})`;
  return networkError(url, `the connection closed in mid-body${detail}`, code);
}

/** Transports put whole URLs in their errors, so the cause is a copy with the secrets taken out. */
export function causeOf(reason: string, code: string | undefined): Error {
  return Object.assign(new Error(reason), { code });
}

/** The platform's fetch says only "fetch failed", and keeps the reason in `cause`. */
export function rootOf(thrown: unknown): { reason: string; code: string | undefined } {
  const { message = thrown, code } = (thrown as Failure)?.cause ?? (thrown as Failure) ?? {};
  return {
    reason: redact(String(message)).replace(/[\s.]+$/, ''),
    code: typeof code === 'string' ? code : undefined,
  };
}
