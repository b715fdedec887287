import type { OpenOptions, ReadSeekerEvent } from '@core/readseeker';
import type { Invocation } from './command-line.js';
import { VERSION } from './help.js';
import { agentFor, proxyFor } from './proxy.js';
import { toJson } from './text.js';

/** What all the requests of one run share: their options, and the counters for --stats. */
export class Session {
  readonly options: OpenOptions;
  readonly #counts = { requests: 0, retries: 0, bytesReceived: 0 };
  readonly #started = performance.now();

  constructor({ urls, headers, retries, idleTimeout, validate }: Invocation) {
    // This refuses a bad proxy variable now. From inside a request, it would be retried.
    for (const url of urls) proxyFor(url);
    this.options = {
      headers: new Map([['user-agent', `readseeker/${VERSION}`], ...headers]),
      agent: agentFor,
      retries,
      idleTimeout,
      validate,
      onEvent: (event) => this.#count(event),
    };
  }

  stats(asJson: boolean): string {
    const seconds = Math.round(performance.now() - this.#started) / 1000;
    if (asJson) return toJson({ ...this.#counts, seconds });
    const { requests, retries, bytesReceived } = this.#counts;
    return `requests: ${requests}, retries: ${retries}, bytes: ${bytesReceived}, seconds: ${seconds}`;
  }

  #count(event: ReadSeekerEvent): void {
    if (event.type === 'request') this.#counts.requests++;
    if (event.type === 'retry') this.#counts.retries++;
    if (event.type === 'progress') this.#counts.bytesReceived += event.bytes;
  }
}
