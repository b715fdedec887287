import type { WaitingEvent } from '@core/download';
import { explain, report } from './errors.js';

/** Says once for each outage that we are waiting for the server. */
export function reportOutage({ error, waited }: WaitingEvent): void {
  if (waited === 0) void report(`Waiting for the server, and trying again. ${explain(error)}`);
}
