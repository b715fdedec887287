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
}

/** Why the store was of no use for some bytes. `message` is a sentence that is fit to print. */
export type StoreEvent =
  | { type: 'error'; message: string; operation: 'get' | 'set'; error: unknown }
  | { type: 'damaged'; message: string; error: Error }
  | { type: 'skipped'; message: string; reason: 'no-validator' | 'no-size' | 'no-ranges' };

export interface StoreSettings {
  /** Keeps what is read, for other processes and later runs. */
  store?: Store | undefined;
  /** Ms to wait for the store. After a timeout it is left alone for ten times as long. Default 2,000. */
  storeTimeout?: number | undefined;
  /** Hears of a failing store, a damaged value, or a file that cannot be stored. Reads go on. */
  onStoreEvent?: ((event: StoreEvent) => unknown) | undefined;
}

export interface StoreOptions extends StoreSettings {
  /** Names the file in the store, and is required with one. Usually its URL. Only a hash is stored. */
  key?: string | URL | undefined;
}
