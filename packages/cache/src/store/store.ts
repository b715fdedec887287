/**
 * A place that keeps values for longer than a process lives. It may lose any value at any time, and
 * need not check what it returns: the cache does. `describeStore` of `@core/testing` tests one.
 *
 * A key is at most 100 lower-case letters, digits and hyphens. A value is at most 1 MiB. Calls come
 * concurrently, and from several processes. A call that cannot be carried out rejects.
 */
export interface Store {
  /** The value that was last set under `key`, or `undefined`. The caller does not change it. */
  get(key: string): Promise<Uint8Array | undefined>;
  /** Replaces the value in one step, so that no `get` sees a part of it. The store may keep `value`. */
  set(key: string, value: Uint8Array): Promise<void>;
  /**
   * Resolves when work that `set` left running, such as a long eviction, has ended. A cache that has
   * written waits for this as it closes, for at most ten times `storeTimeout`.
   */
  flush?(): Promise<void>;
}

/** Why the store was of no use for some bytes. `message` is a sentence that is fit to print. */
export type StoreEvent =
  | { type: 'error'; message: string; operation: 'get' | 'set'; error: unknown }
  | { type: 'damaged'; message: string; error: Error }
  | { type: 'skipped'; message: string; reason: SkipReason };

/**
 * Why a file is not stored.
 *
 * - `no-validator`: it has neither a strong ETag nor a date, or `validate` checks neither.
 * - `no-size`, `no-ranges`: its size is unknown, or it can only be read forwards.
 * - `no-store`: the response says so, and there is no `key`.
 * - `no-key`: it has no URL, and there is no `key`.
 * - `vary`, `no-response`: it is not known which request headers chose its bytes.
 * - `wrapper`: a `SourceWrapper` reads in its own way, and does not say what that does to the bytes.
 */
export type SkipReason =
  | 'no-validator'
  | 'no-size'
  | 'no-ranges'
  | 'no-store'
  | 'no-key'
  | 'vary'
  | 'no-response'
  | 'wrapper';

export interface StoreSettings {
  /**
   * Keeps what is read, but not what was only read ahead, for other processes and later runs.
   *
   * Only gaps are fetched, though a range list may include stored bytes, as may a range that spans
   * fewer than 16 KiB of them. Hints to `prefetch` wait until a read has missed the store.
   *
   * Writing begins within 50 ms of a read, and reads wait if it falls 8 MiB behind, so call `close`
   * before `process.exit`. `cached` takes up to 16 MiB of memory for this, beyond its `maxBytes`.
   * Two processes that add to one 128 KiB page at once may lose an addition, which costs a fetch.
   */
  store?: Store | undefined;
  /**
   * Milliseconds to wait for one call to the store. Default 2,000. After a call has failed or timed
   * out, the store is left alone for ten times as long as that call took, but a failed write pauses
   * only the writes. Time in which the program blocks the event loop counts towards neither.
   */
  storeTimeout?: number | undefined;
  /**
   * Hears of a failing store, a damaged value, or a file that cannot be stored. Reads go on. An
   * event may repeat for each page, but an absent page causes none. What it throws is ignored.
   */
  onStoreEvent?: ((event: StoreEvent) => unknown) | undefined;
}

export interface StoreOptions extends StoreSettings {
  /**
   * Names the file in the store. The default is its URL, so a source with none needs a key. Two
   * files must not have the same key, since they may well have the same size and ETag. With a key,
   * even a response that says `no-store` is stored. The store sees only a hash of it.
   */
  key?: string | URL | undefined;
}
