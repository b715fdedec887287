import type { SyncFile } from './sync-file.js';

/** The parts of Emscripten's `FS` that are used. */
export interface EmscriptenFs {
  open(path: string, flags: string): unknown;
  close(stream: never): void;
}

export interface MountedFile {
  /**
   * Runs synchronous calls of the library. A read that fails gives the library EIO, so that it can
   * clean up, and `guard` then throws that read's error, whatever the library made of it.
   *
   * Outside `guard`, the error is thrown straight through the library, since one that overlooks an
   * errno returns wrong data, as h5wasm does. The library's own state for the file is then not
   * to be trusted, so every later read or open throws that error again. Unlink it and mount it anew.
   */
  guard<T>(work: () => T): T;
}

/** What Emscripten's own lazy files rely on too. Its published types leave these out. */
interface Internals {
  create(path: string, mode: number): FileNode;
  mkdirTree(path: string): void;
  lookupPath(path: string, options: { follow: true }): { node?: { contents?: unknown } };
  ErrnoError: new (errno: number) => Error;
}

interface FileNode {
  usedBytes: number;
  node_ops: object;
  stream_ops: Record<string, unknown>;
}

// The numbers of WASI, which Emscripten uses.
const EIO = 29;
const EROFS = 69;

/**
 * Makes `file` a read-only file at `path` of an Emscripten module's in-memory file system, and makes
 * its folders. `FS.unlink(path)` removes it. The file is borrowed, so you still close it.
 */
export function mountFile(FS: EmscriptenFs, path: string, file: SyncFile): MountedFile {
  const fs = FS as unknown as Internals;
  /** The errors of the reads that failed in the innermost `guard`. */
  let failures: unknown[] | undefined;
  /** An error that was thrown through the library. */
  let fatal: { error: unknown } | undefined;

  function checkUsable(): void {
    if (fatal) throw fatal.error;
  }

  function read(
    _stream: unknown,
    heap: Int8Array,
    offset: number,
    length: number,
    position: number,
  ): number {
    checkUsable();
    if (position >= file.size) return 0;
    // The outcome is settled, and each further read could take all its retries to fail.
    if (failures?.length) throw new fs.ErrnoError(EIO);
    try {
      return file.readAt(heap.subarray(offset, offset + length), position);
    } catch (error) {
      if (failures) failures.push(error);
      else fatal = { error };
      checkUsable();
      throw new fs.ErrnoError(EIO);
    }
  }

  function readOnly(): never {
    throw new fs.ErrnoError(EROFS);
  }

  function guard<T>(work: () => T): T {
    checkUsable();
    const outer = failures;
    const own: unknown[] = (failures = []);
    try {
      const result = work();
      if (own.length === 0) return result;
    } catch (error) {
      if (own.length === 0) throw error;
    } finally {
      failures = outer;
    }
    throw own[0];
  }

  const folder = path.slice(0, path.lastIndexOf('/') + 1) || '.';
  checkInMemory(fs, '/');
  fs.mkdirTree(folder);
  checkInMemory(fs, folder);
  const node = fs.create(path, 0o444);
  node.usedBytes = file.size;
  node.node_ops = { ...node.node_ops, setattr: readOnly };
  // With no `mmap`, mapping the file fails, where the inherited one would give zeros.
  node.stream_ops = { llseek: node.stream_ops.llseek, open: checkUsable, read, write: readOnly };
  return { guard };
}

/** In a folder that is backed by the disk, `create` would write an empty file over a real one. */
function checkInMemory(fs: Internals, folder: string): void {
  if (fs.lookupPath(folder, { follow: true }).node?.contents) return;
  throw new TypeError(
    "A file can be mounted only in Emscripten's in-memory file system, and this folder is not in " +
      "it. With h5wasm, import 'h5wasm' and not 'h5wasm/node'.",
  );
}
