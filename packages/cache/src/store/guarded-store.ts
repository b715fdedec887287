import { asBytes, checkWholeNumber, Limiter, notify } from '@core/readseeker/internal';
import type { Run } from './page.js';
import { decodePage, encodePage } from './page-format.js';
import type { Store, StoreSettings } from './store.js';

/** Of each kind, so that slow writes hold up no read, and a crowd opens few files. */
export const CALLS_AT_ONCE = 16;
/** A store that fails is left alone for this many times as long as the failure kept us waiting. */
const PAUSE_FACTOR = 10;
/** Work in the background may take this many times as long as a call. */
const FLUSH_FACTOR = 10;
/** A timeout is counted in ticks of a timer, so that a busy event loop is not blamed on the store. */
const TICK_MS = 25;

type Operation = 'get' | 'set';

/** Reads and writes pages. Whatever the store does, no call rejects, hangs or gives a wrong byte. */
export class GuardedStore {
  readonly #store: Store;
  readonly #timeout: number;
  readonly #onEvent: StoreSettings['onStoreEvent'];
  readonly #limiters = { get: new Limiter(CALLS_AT_ONCE), set: new Limiter(CALLS_AT_ONCE) };
  readonly #pausedUntil = { get: 0, set: 0 };
  #hasWritten = false;

  constructor(store: Store, { storeTimeout = 2000, onStoreEvent }: StoreSettings) {
    if (typeof store.get !== 'function' || typeof store.set !== 'function') {
      throw new TypeError('`store` must have `get` and `set` methods, as `diskStore(dir)` does.');
    }
    checkWholeNumber('storeTimeout', storeTimeout, 1);
    this.#store = store;
    this.#timeout = storeTimeout;
    this.#onEvent = onStoreEvent;
  }

  /** No runs if the page is absent, damaged or out of reach. */
  read(key: string): Promise<Run[]> {
    return this.#limiters.get.run(async () => {
      if (this.#isPaused('get')) return [];
      const value = await this.#call('get', async () => {
        const found = await this.#store.get(key);
        return found ? asBytes(found, 'The stored value') : undefined;
      });
      if (!value) return [];
      return decodePage(key, value).catch((error: Error) => {
        const message = `The stored page ${key} is ignored, because ${error.message}.`;
        notify(this.#onEvent, { type: 'damaged', message, error });
        return [];
      });
    });
  }

  write(key: string, runs: readonly Run[]): Promise<void> {
    return this.#limiters.set.run(async () => {
      if (!this.#isPaused('set')) await this.#call('set', () => this.#set(key, runs));
    });
  }

  /**
   * Replaces a page with one that has no runs, so a store needs no way to delete. It is tried even
   * during a pause, since the page holds bad bytes. Resolves to whether they are gone.
   */
  erase(key: string): Promise<boolean> {
    const erase = async (): Promise<true> => {
      if (await this.#store.get(key)) await this.#set(key, []);
      return true;
    };
    return this.#limiters.set.run(async () => (await this.#call('set', erase)) ?? false);
  }

  /** Lets the store finish what our writes began, since the process may be about to exit. */
  async flush(): Promise<void> {
    if (!this.#hasWritten || !this.#store.flush || this.#isPaused('set')) return;
    await this.#call('set', async () => this.#store.flush?.(), FLUSH_FACTOR * this.#timeout);
  }

  async #set(key: string, runs: readonly Run[]): Promise<void> {
    this.#hasWritten = true;
    await this.#store.set(key, await encodePage(key, runs));
  }

  #isPaused(operation: Operation): boolean {
    return performance.now() < this.#pausedUntil[operation];
  }

  /** Resolves to `undefined` if the work fails, and reports why. */
  async #call<T>(
    operation: Operation,
    work: () => Promise<T>,
    timeout = this.#timeout,
  ): Promise<T | undefined> {
    try {
      return await this.#inTime(operation, work(), timeout);
    } catch (error) {
      const action = operation === 'get' ? 'Reading from' : 'Writing to';
      const cause = error instanceof Error ? error.message : String(error);
      const message = `${action} the store failed: ${cause}`;
      notify(this.#onEvent, { type: 'error', message, operation, error });
      return undefined;
    }
  }

  async #inTime<T>(operation: Operation, work: Promise<T>, timeout: number): Promise<T> {
    let waited = 0;
    let timer: ReturnType<typeof setInterval> | undefined;
    const overdue = new Promise<never>((_, reject) => {
      timer = setInterval(() => {
        waited += TICK_MS;
        if (waited < timeout) return;
        reject(new Error(`It did not answer within the \`storeTimeout\` of ${this.#timeout} ms.`));
      }, TICK_MS);
    });
    try {
      return await Promise.race([work, overdue]);
    } catch (error) {
      this.#pauseAfter(operation, waited);
      throw error;
    } finally {
      clearInterval(timer);
    }
  }

  /** A store that takes no more writes, as on a full disk, still serves what it has. */
  #pauseAfter(failed: Operation, waited: number): void {
    const until = performance.now() + PAUSE_FACTOR * waited;
    for (const operation of new Set([failed, 'set'] as const)) {
      this.#pausedUntil[operation] = Math.max(this.#pausedUntil[operation], until);
    }
  }
}
