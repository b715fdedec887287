import type { Database, Sqlite3Static } from '@sqlite.org/sqlite-wasm';
import { beginOpening, type SyncOptions, startWorker } from './open-sync.js';
import { installVfs, type Vfs } from './sqlite-vfs.js';
import type { SyncFile } from './sync-file.js';

export { installVfs, type Vfs };

export interface DatabaseOptions extends SyncOptions {
  /** An instance of SQLite that you have initialised. By default one is loaded, and then shared. */
  sqlite3?: Sqlite3Static | undefined;
}

let loading: Promise<Sqlite3Static> | undefined;
let databases = 0;

/**
 * Opens a SQLite database for reading. Closing it closes a file that was opened from a URL, and
 * leaves open one that was passed in. When a read fails, the query throws a `SQLite3Error` whose
 * `cause` is the read's error. A `-wal` file beside the database is not read.
 */
export async function openDatabase(
  target: string | URL | SyncFile,
  { sqlite3, ...options }: DatabaseOptions = {},
): Promise<Database> {
  if (typeof target === 'object' && 'readAt' in target) {
    return connect(sqlite3 ?? (await load()), target, () => {});
  }
  await startWorker();
  // The first request is under way while SQLite is compiled.
  const opening = beginOpening(target, { lazy: true, ...options });
  try {
    return connect(sqlite3 ?? (await load()), opening.finish(), opening.close);
  } catch (error) {
    opening.close();
    throw error;
  }
}

function load(): Promise<Sqlite3Static> {
  loading ??= import('@sqlite.org/sqlite-wasm')
    .then(({ default: initialise }) => initialise())
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return loading;
}

function connect(sqlite3: Sqlite3Static, file: SyncFile, onClose: () => void): Database {
  const vfs = installVfs(sqlite3);
  const filename = `readseeker-${++databases}`;

  /** Gives a failed read's error to the SQLite3Error that comes of it. */
  function withCause<Args extends unknown[], T>(call: (...args: Args) => T): (...args: Args) => T {
    return (...args) => {
      vfs.lastError = undefined;
      try {
        return call(...args);
      } catch (error) {
        if (error instanceof sqlite3.SQLite3Error && vfs.lastError && !error.cause) {
          error.cause = vfs.lastError;
          error.message += `: ${(vfs.lastError as Error).message}`;
        }
        throw error;
      }
    };
  }

  vfs.files.set(filename, file);
  let db: Database;
  try {
    db = withCause(() => new sqlite3.oo1.DB({ filename, flags: 'r', vfs: vfs.name }))();
  } finally {
    // SQL on another connection must not be able to attach this file.
    vfs.files.delete(filename);
  }

  // Every other method that reads is built on `exec`, `prepare` and `step`.
  const prepare = withCause(db.prepare.bind(db));
  const close = db.close.bind(db);
  db.exec = withCause(db.exec.bind(db)) as Database['exec'];
  db.prepare = (sql) => {
    const statement = prepare(sql);
    statement.step = withCause(statement.step.bind(statement));
    return statement;
  };
  db.close = () => {
    close();
    onClose();
  };

  try {
    // SQLite would not notice until the first query that this is no database.
    db.exec('PRAGMA schema_version');
  } catch (error) {
    db.close();
    throw error;
  }
  return db;
}
