// The database of an IndexedDB store. docs/stored-cache.md describes it.
import { sleep } from '@core/readseeker/internal';
import { type DBSchema, type IDBPDatabase, type IDBPTransaction, openDB } from 'idb';

const VERSION = 1;
/** A request to open waits, with no event, behind another tab's blocked upgrade or deletion. */
const OPEN_TIMEOUT_MS = 10_000;

interface Schema extends DBSchema {
  values: { key: string; value: Uint8Array };
  /** Apart from the values, so that noting a use or choosing what to evict loads none of them. */
  uses: {
    key: string;
    value: { key: string; bytes: number; usedAt: number };
    indexes: { usedAt: number };
  };
  totals: { key: 'usedBytes' | 'maxBytes'; value: number };
}

type Name = 'values' | 'uses' | 'totals';
type Database = IDBPDatabase<Schema>;
export type Transaction = IDBPTransaction<Schema, Name[], 'readwrite'>;

/** Opens a database when it is needed, and again after the browser or another tab has closed it. */
export class Connection {
  readonly #name: string;
  #database: Promise<Database> | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Once it has timed out, it rejects at once until the database is free. */
  open(): Promise<Database> {
    if (this.#database) return this.#database;
    const timer = new AbortController();
    const overdue = sleep(OPEN_TIMEOUT_MS, timer.signal).then((): never => {
      throw new Error(`The database "${this.#name}" is blocked by another tab.`);
    });
    const opening = this.#connect();
    this.#database = Promise.race([opening, overdue]).finally(() => timer.abort());
    opening.then(
      () => (this.#database = opening),
      () => (this.#database = undefined),
    );
    return this.#database;
  }

  /** Runs `work` in one transaction, and resolves when that has committed. */
  async write<T>(
    work: (transaction: Transaction) => Promise<T>,
    names: Name[] = ['values', 'uses', 'totals'],
  ): Promise<T> {
    // The cache checks what a power cut may damage.
    const options = { durability: 'relaxed' } as const;
    const transaction = (await this.open()).transaction(names, 'readwrite', options);
    try {
      const [result] = await Promise.all([work(transaction), transaction.done]);
      return result;
    } catch (error) {
      // The requests of an aborted transaction say only that it was, and not why.
      const cause = transaction.error ?? error;
      abort(transaction);
      throw cause;
    }
  }

  async #connect(): Promise<Database> {
    if (!globalThis.indexedDB) throw new Error('There is no IndexedDB here.');
    const forget = (): void => (this.#database = undefined);
    const database: Database = await openDB<Schema>(this.#name, VERSION, {
      upgrade(empty) {
        empty.createObjectStore('values');
        empty.createObjectStore('uses', { keyPath: 'key' }).createIndex('usedAt', 'usedAt');
        empty.createObjectStore('totals');
      },
      // Another tab wants to delete or upgrade the database, and would wait for this connection.
      blocking() {
        database.close();
        forget();
      },
      terminated: forget,
    });
    return database;
  }
}

/** A transaction whose work has thrown would otherwise commit the half that was done. */
function abort(transaction: Transaction): void {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
}
