import { checkWholeNumber, Limiter } from '@core/readseeker/internal';
import { Connection, type Transaction } from './store/indexeddb/connection.js';
import type { Store } from './store/store.js';

const DEFAULT_MAX_BYTES = 1024 * 1024 * 1024;
/** Roughly what a value's key and its records take. */
const OVERHEAD_BYTES = 512;
/** A full quota evicts this share of the store, and never less than the largest value. */
const QUOTA_SHARE = 0.1;
const MIN_QUOTA_BYTES = 1024 * 1024;
/** Chromium frees the space of small values late. Evicting until it does would empty the store. */
const QUOTA_PAUSE_MS = 10_000;
/** How many of the oldest values one request lists. */
const BATCH = 64;

export interface IndexedDbStoreOptions {
  /**
   * The most bytes to keep. The least recently used values are evicted. The database remembers it,
   * so the default is the limit of the last writer that gave one, or else 1 GiB.
   */
  maxBytes?: number | undefined;
}

class IndexedDbStore implements Store {
  readonly #connection: Connection;
  readonly #maxBytes: number | undefined;
  /** After a full quota, Firefox lets the next write delete past it, and do nothing else. */
  readonly #oneWriter = new Limiter(1);
  /** The times of uses that are yet to be recorded, by key. */
  readonly #uses = new Map<string, number>();
  #lastUse = 0;
  #evictsAgainAt = 0;

  constructor(name: string, maxBytes: number | undefined) {
    this.#connection = new Connection(name);
    this.#maxBytes = maxBytes;
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    const value = await (await this.#connection.open()).get('values', key);
    if (!value) return undefined;
    const isFirst = this.#uses.size === 0;
    this.#uses.set(key, this.#now());
    // A database that takes no writes still serves its values.
    if (isFirst) this.#write(() => this.#recordUses()).catch(() => {});
    return value;
  }

  async set(key: string, view: Uint8Array): Promise<void> {
    // IndexedDB would store the whole buffer behind a view.
    const value = new Uint8Array(view);
    await this.#write(() => this.#connection.write((it) => this.#put(it, key, value)));
  }

  /** Runs `write` in its turn. If the quota is full, it evicts and tries once more. */
  #write(write: () => Promise<void>): Promise<void> {
    return this.#oneWriter.run(async () => {
      try {
        await write();
      } catch (error) {
        const isFull = (error as Error | null)?.name === 'QuotaExceededError';
        if (!isFull || performance.now() < this.#evictsAgainAt) throw error;
        this.#evictsAgainAt = performance.now() + QUOTA_PAUSE_MS;
        await this.#connection.write(makeRoom);
        await write();
        this.#evictsAgainAt = 0;
      }
    });
  }

  /** One transaction writes, counts and evicts, so tabs need no lock and the count is exact. */
  async #put(transaction: Transaction, key: string, value: Uint8Array): Promise<void> {
    const [uses, totals] = [transaction.objectStore('uses'), transaction.objectStore('totals')];
    const [before, replaced, recorded] = await Promise.all([
      countBytes(transaction),
      uses.get(key),
      totals.get('maxBytes'),
    ]);
    const bytes = value.length + OVERHEAD_BYTES;
    await transaction.objectStore('values').put(value, key);
    await uses.put({ key, bytes, usedAt: this.#now() });
    if (this.#maxBytes !== undefined && this.#maxBytes !== recorded) {
      await totals.put(this.#maxBytes, 'maxBytes');
    }
    const usedBytes = before + bytes - (replaced?.bytes ?? 0);
    const excess = usedBytes - (this.#maxBytes ?? recorded ?? DEFAULT_MAX_BYTES);
    await totals.put(usedBytes - (await evict(transaction, excess)), 'usedBytes');
  }

  async #recordUses(): Promise<void> {
    const times = [...this.#uses];
    this.#uses.clear();
    const record = async (transaction: Transaction): Promise<void> => {
      const uses = transaction.objectStore('uses');
      const update = async ([key, usedAt]: [string, number]): Promise<void> => {
        const use = await uses.get(key);
        if (use && use.usedAt < usedAt) await uses.put({ ...use, usedAt });
      };
      await Promise.all(times.map(update));
    };
    await this.#connection.write(record, ['uses']);
  }

  /** Browsers make their clocks coarse, so uses within one tick are told apart by a fraction. */
  #now(): number {
    return (this.#lastUse = Math.max(Date.now(), this.#lastUse + 0.001));
  }
}

async function countBytes(transaction: Transaction): Promise<number> {
  const counted = await transaction.objectStore('totals').get('usedBytes');
  if (counted !== undefined) return counted;
  const uses = await transaction.objectStore('uses').getAll();
  return uses.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** A full quota refuses any transaction that puts, so the count is deleted and later made anew. */
async function makeRoom(transaction: Transaction): Promise<void> {
  const usedBytes = await countBytes(transaction);
  await evict(transaction, Math.max(usedBytes * QUOTA_SHARE, MIN_QUOTA_BYTES));
  await transaction.objectStore('totals').delete('usedBytes');
}

/** Deletes the least recently used values until `wanted` bytes are free. Resolves to how many are. */
async function evict(transaction: Transaction, wanted: number): Promise<number> {
  const [uses, values] = [transaction.objectStore('uses'), transaction.objectStore('values')];
  let freed = 0;
  while (freed < wanted) {
    const oldest = await uses.index('usedAt').getAll(null, BATCH);
    if (oldest.length === 0) break;
    const deletions: Promise<void>[] = [];
    for (const { key, bytes } of oldest) {
      if (freed >= wanted) break;
      deletions.push(uses.delete(key), values.delete(key));
      freed += bytes;
    }
    await Promise.all(deletions);
  }
  return freed;
}

/**
 * A store in a browser's IndexedDB, which the tabs and workers of an origin share. It takes the whole
 * database called `name`, and opens it when it is first needed.
 */
export function indexedDbStore(name = 'readseeker', options: IndexedDbStoreOptions = {}): Store {
  const { maxBytes } = options;
  if (typeof name !== 'string' || !name) {
    throw new TypeError('`name` must be the name of a database.');
  }
  if (maxBytes !== undefined) checkWholeNumber('maxBytes', maxBytes);
  return new IndexedDbStore(name, maxBytes);
}
