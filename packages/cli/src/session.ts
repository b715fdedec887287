import type { StoreEvent, StoreOptions } from '@core/cache';
import type { DownloadEvent } from '@core/download';
import type { OpenOptions, ReadSeekerEvent } from '@core/readseeker';
import type { Invocation } from './command-line.js';
import { report } from './errors.js';
import { keepingCookies, proxiedFetch } from './fetch.js';
import type { Flags } from './options.js';
import { warn } from './output.js';
import { type OpenStore, openStore } from './store.js';
import { toJson } from './text.js';
import { VERSION } from './version.js';

/** What all the requests of one run share: their options, the store, and the counters. */
export class Session {
  readonly options: OpenOptions;
  readonly #flags: Flags;
  readonly #counts = { requests: 0, retries: 0, bytesReceived: 0 };
  readonly #started = performance.now();
  readonly #reportedStoreEvents = new Set<string>();
  #store: OpenStore | undefined;

  constructor({ flags, headers }: Invocation) {
    this.#flags = flags;
    this.options = {
      headers: new Map([['user-agent', `readseeker/${VERSION}`], ...headers]),
      fetch: keepingCookies(proxiedFetch()),
      retries: flags.retries,
      idleTimeout: flags.timeout,
      validate: flags.validate,
      onEvent: (event) => this.count(event),
    };
  }

  /** For a command that passes its own `onEvent`. */
  count(event: ReadSeekerEvent | DownloadEvent): void {
    if (event.type === 'request') this.#counts.requests++;
    if (event.type === 'retry') this.#counts.retries++;
    if (event.type === 'progress') this.#counts.bytesReceived += event.bytes;
  }

  /** The options for --cache, or `undefined` without it. */
  async storeOptions(): Promise<Omit<StoreOptions, 'key'> | undefined> {
    if (this.#flags.cache === undefined) return undefined;
    this.#store ??= await openStore(this.#flags.cache, this.#flags['cache-size']);
    return { store: this.#store.store, onStoreEvent: (event) => this.#reportOnce(event) };
  }

  /** Call it once every source is closed, which writes the last bytes to the store. */
  async close(): Promise<void> {
    this.#store?.close?.();
    if (this.#flags.stats) await warn(this.#stats());
  }

  #stats(): string {
    const seconds = Math.round(performance.now() - this.#started) / 1000;
    if (this.#flags.json) return toJson({ ...this.#counts, seconds });
    const { requests, retries, bytesReceived } = this.#counts;
    return `requests: ${requests}, retries: ${retries}, bytes: ${bytesReceived}, seconds: ${seconds}`;
  }

  /** A store that is down fails for every page, and the run goes on without it. */
  #reportOnce({ type, message }: StoreEvent): void {
    if (this.#reportedStoreEvents.has(type)) return;
    this.#reportedStoreEvents.add(type);
    void report(message);
  }
}
