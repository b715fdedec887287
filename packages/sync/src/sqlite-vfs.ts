import type { Sqlite3Static } from '@sqlite.org/sqlite-wasm';
import type { SyncFile } from './sync-file.js';

export const VFS_NAME = 'readseeker';
const MAX_NAME_BYTES = 512;

/** A read-only file system for SQLite, named `readseeker`. */
export interface Vfs {
  /** What to pass as the `vfs` of a database. */
  readonly name: string;
  /** The files that SQLite can open or attach, by name. It can reach nothing else, and closes none. */
  readonly files: Map<string, SyncFile>;
  /** Why the latest read failed. SQLite itself can report only SQLITE_IOERR_READ. */
  lastError: unknown;
}

const installed = new WeakMap<Sqlite3Static, Vfs>();

/** Registers the VFS with an instance of SQLite, once, and not as its default. */
export function installVfs(sqlite3: Sqlite3Static): Vfs {
  const vfs = installed.get(sqlite3) ?? register(sqlite3);
  installed.set(sqlite3, vfs);
  return vfs;
}

// No callback may throw: that would unwind SQLite's stack in the middle of its work.
function register(sqlite3: Sqlite3Static): Vfs {
  const { capi, wasm } = sqlite3;
  const vfs = {
    name: VFS_NAME,
    files: new Map<string, SyncFile>(),
    lastError: undefined as unknown,
  };
  /** By the address of their `sqlite3_file`. */
  const opened = new Map<number, SyncFile>();
  const ok = (): 0 => capi.SQLITE_OK;
  const readOnly = (): 8 => capi.SQLITE_READONLY;
  const give = (pointer: number, value: number | bigint, type: 'i32' | 'i64' = 'i32'): 0 => {
    if (pointer) wasm.poke(pointer, value as number, type);
    return capi.SQLITE_OK;
  };

  const io = Object.assign(new capi.sqlite3_io_methods(), { $iVersion: 1 });
  const ioMethods: IoMethods = {
    xRead(handle, pointer, length, offset) {
      const file = opened.get(handle) as SyncFile;
      const target = wasm.heap8u().subarray(pointer >>> 0, (pointer >>> 0) + length);
      try {
        const count = offset < file.size ? file.readAt(target, Number(offset)) : 0;
        target.fill(0, count);
        return count < length ? capi.SQLITE_IOERR_SHORT_READ : capi.SQLITE_OK;
      } catch (error) {
        vfs.lastError = error;
        return capi.SQLITE_IOERR_READ;
      }
    },
    xFileSize: (handle, result) => give(result, BigInt(opened.get(handle)?.size ?? 0), 'i64'),
    xClose(handle) {
      opened.delete(handle);
      return capi.SQLITE_OK;
    },
    // SQLite takes no lock on an immutable file, and looks for no journal and no write-ahead log.
    xDeviceCharacteristics: () => capi.SQLITE_IOCAP_IMMUTABLE as never,
    xCheckReservedLock: (_handle, result) => give(result, 0),
    xFileControl: () => capi.SQLITE_NOTFOUND,
    xSectorSize: ok,
    xLock: ok,
    xUnlock: ok,
    xSync: ok,
    xWrite: readOnly,
    xTruncate: readOnly,
  };

  const system = new capi.sqlite3_vfs(capi.sqlite3_vfs_find(null as never));
  const struct = new capi.sqlite3_vfs();
  const inherited = ['$xRandomness', '$xSleep', '$xCurrentTime', '$xCurrentTimeInt64', '$szOsFile'];
  for (const member of inherited) Reflect.set(struct, member, Reflect.get(system, member));
  Object.assign(struct, { $iVersion: 2, $mxPathname: MAX_NAME_BYTES });
  system.dispose();

  const vfsMethods: VfsMethods = {
    xOpen(_vfs, name, handle, flags, resultFlags) {
      const file = name ? vfs.files.get(wasm.cstrToJs(name) ?? '') : undefined;
      // The first member of a `sqlite3_file` points to its methods, or is null if it did not open.
      wasm.pokePtr(handle, file ? (io.pointer as number) : 0);
      if (!file) return capi.SQLITE_CANTOPEN;
      opened.set(handle, file);
      const writing = capi.SQLITE_OPEN_READWRITE | capi.SQLITE_OPEN_CREATE;
      return give(resultFlags, (flags & ~writing) | capi.SQLITE_OPEN_READONLY);
    },
    xFullPathname: (_vfs, name, length, result) =>
      wasm.cstrncpy(result, name, length) < length ? capi.SQLITE_OK : capi.SQLITE_CANTOPEN,
    xAccess: (_vfs, _name, _flags, result) => give(result, 0),
    xDelete: readOnly,
    xGetLastError: ok,
  };

  sqlite3.vfs.installVfs({
    io: { struct: io, methods: ioMethods },
    vfs: { struct, methods: vfsMethods, name: VFS_NAME },
  });
  return vfs;
}

type Installation = Required<Parameters<Sqlite3Static['vfs']['installVfs']>[0]>;
type IoMethods = Installation['io']['methods'];
type VfsMethods = Installation['vfs']['methods'];
