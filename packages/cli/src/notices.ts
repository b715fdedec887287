// What the command says on stderr while a server is failing.
import type { WaitingEvent } from '@core/download';
import { HttpStatusError, type ReadSeekerError } from '@core/readseeker';
import { codeOf, describe, report } from './errors.js';

const CANNOT_CONNECT = ['ECONNREFUSED', 'EHOSTUNREACH', 'ENETUNREACH', 'ETIMEDOUT', 'EAI_AGAIN'];

/** Says once for each kind of failure that it is being retried. */
export class RetryNotices {
  readonly #seen = new Set<string>();
  readonly #reported = new Set<string>();

  note(error: ReadSeekerError): void {
    const text = describe(error);
    // Offsets and byte counts differ from one failure of a kind to the next.
    const kind = text.replace(/\bbytes? \d+/g, '');
    // A script's log is spared a fault that happens once and is over in a moment.
    const isWorthSaying = process.stderr.isTTY || takesTime(error) || this.#seen.has(kind);
    this.#seen.add(kind);
    if (!isWorthSaying || this.#reported.has(kind)) return;
    this.#reported.add(kind);
    void report(`${text} Trying again.`);
  }
}

function takesTime(error: ReadSeekerError): boolean {
  if (error instanceof HttpStatusError) return Boolean(error.retryAfter);
  return CANNOT_CONNECT.includes(codeOf(error.cause) ?? '');
}

/** Says once for each outage that we are waiting for the server. */
export function reportOutage({ error, waited }: WaitingEvent): void {
  if (waited === 0) void report(`Waiting for the server, and trying again. ${describe(error)}`);
}
