import type { StoreEvent, StoreOptions } from '@core/cache';
import type { DownloadEvent } from '@core/download';
import type { OpenOptions, ReadSeekerEvent, Source } from '@core/readseeker';
import type { Invocation } from './command-line.js';
import { report } from './errors.js';
import { keepingCookies, proxiedFetch } from './fetch.js';
import { RetryNotices } from './notices.js';
import type { Flags } from './options.js';
import { warn } from './output.js';
import { ProgressBar } from './progress.js';
import { type OpenStore, openStore } from './store.js';
import { openLocal, type Target } from './target.js';
import { toJson } from './text.js';
import { VERSION } from './version.js';

/** What all the requests of one run share: their options, the store, and the counters. */
export class Session {
  readonly options: OpenOptions;
  readonly #flags: Flags;
  readonly #counts = { requests: 0, retries: 0, bytesReceived: 0 };
  readonly #started = performance.now();
  readonly #reportedStoreEvents = new Set<string>();
  readonly #retryNotices = new RetryNotices();
  readonly #localFiles: Source[] = [];
  #store: OpenStore | undefined;

  constructor({ flags, headers }: Invocation) {
    this.#flags = flags;
    this.options = {
      headers: new Map([['user-agent', `readseeker/${VERSION}`], ...headers]),
      fetch: keepingCookies(proxiedFetch()),
      retries: flags.retries,
      idleTimeout: flags.timeout,
      validate: flags.validate,
      onEvent: (event) => this.observe(event),
    };
  }

  /** For a command that passes its own `onEvent`. */
  observe(event: ReadSeekerEvent | DownloadEvent): void {
    if (event.type === 'request') this.#counts.requests++;
    if (event.type === 'retry') this.#counts.retries++;
    if (event.type === 'retry' && !this.#flags.quiet) this.#retryNotices.note(event.error);
    if (event.type === 'progress') this.#counts.bytesReceived += event.bytes;
  }

  /** A bar that shows the bytes received from now on, until it is given better figures. */
  showProgress({ hasOutput = false } = {}): ProgressBar {
    const counts = this.#counts;
    const before = { ...counts };
    const bytesReceived = (): number | undefined =>
      counts.requests > before.requests ? counts.bytesReceived - before.bytesReceived : undefined;
    return new ProgressBar({ isQuiet: this.#flags.quiet, hasOutput, bytesReceived });
  }

  /** What the archive package takes: a URL as it is, or a file that stays open for the session. */
  async locate(target: Target): Promise<string | Source> {
    if ('url' in target) return target.url;
    const file = await openLocal(target.path);
    this.#localFiles.push(file);
    return file;
  }

  /** The options for --cache, or `undefined` without it. */
  async storeOptions(): Promise<Omit<StoreOptions, 'key'> | undefined> {
    if (this.#flags.cache === undefined) return undefined;
    this.#store ??= await openStore(this.#flags.cache, this.#flags['cache-size']);
    return { store: this.#store.store, onStoreEvent: (event) => this.#reportOnce(event) };
  }

  /** Call it once every source is closed, which writes the last bytes to the store. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#localFiles.map((file) => file.close()));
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
