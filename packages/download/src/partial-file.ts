import { createHash } from 'node:crypto';
import { constants, existsSync, fstatSync, lstatSync, renameSync, rmSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import type { ByteRange } from '@core/readseeker';
import { asWriteError, takenOverError } from './errors.js';
import type { Identity } from './identity.js';
import { Pieces } from './pieces.js';
import { type Contents, type Progress, RecordFile, SAVE_INTERVAL_MS } from './record.js';
import { besideTarget, checkTarget, inheritAccess, partialMode, publish } from './target.js';

const READ_BYTES = 1024 * 1024;
/** Flushing as we go leaves little to flush at the end. */
const FLUSH_BYTES = 8 * 1024 * 1024;

interface ClaimOptions {
  overwrite: boolean;
  resume: boolean;
  signal: AbortSignal | undefined;
}

/**
 * The bytes of a download that is not yet whole, at their offsets, and the record of them. Bytes
 * that cannot be used now, but may be wanted later, are set aside in a second file.
 *
 * A run that was suspended, and taken over, may write a little more before it notices. That is
 * harmless: its successor either resumes the same version or restarts in a new inode.
 */
export class PartialFile {
  readonly target: string;
  readonly path: string;
  readonly #options: ClaimOptions;
  readonly #record: RecordFile;
  #handle: FileHandle;
  #file: Identity | undefined;
  #pieces: Pieces;
  #old: Progress | undefined;
  #isDamaged: boolean;
  /** While the file is being replaced, the name is for a moment not that of the open file. */
  #isReplacingFile = false;
  readonly #timer = setInterval(() => this.#saveInBackground(), SAVE_INTERVAL_MS).unref();
  #unflushedBytes = 0;
  #flushing: Promise<void> | undefined;
  /** What went wrong in the background, for the next write to throw. */
  #failure: unknown;

  private constructor(
    target: string,
    options: ClaimOptions,
    record: RecordFile,
    handle: FileHandle,
    contents: Contents | undefined,
  ) {
    this.target = target;
    this.path = besideTarget(target, 'part');
    this.#options = options;
    this.#record = record;
    this.#handle = handle;
    this.#file = contents?.file;
    this.#pieces = new Pieces(contents?.pieces);
    this.#old = contents?.old;
    this.#isDamaged = options.resume && !contents && fstatSync(handle.fd).size > 0;
  }

  /** Opens or creates the files beside `target`. `verify` comes next, and `close` at the end. */
  static async claim(target: string, options: ClaimOptions): Promise<PartialFile> {
    let record: RecordFile | undefined;
    try {
      checkTarget(target, options.overwrite);
      record = new RecordFile(target);
      const contents = await record.claim(options.signal);
      const handle = await openPartial(target);
      return new PartialFile(
        target,
        options,
        record,
        handle,
        options.resume ? contents : undefined,
      );
    } catch (error) {
      record?.close();
      throw asWriteError(error, dirname(target));
    }
  }

  /** The version that the pieces are of. Without one, they cannot be resumed. */
  get file(): Identity | undefined {
    return this.#file;
  }

  get pieces(): Pieces {
    return this.#pieces;
  }

  /** Whether an earlier run left bytes that do not match their record. */
  get isDamaged(): boolean {
    return this.#isDamaged;
  }

  /** The version of the bytes that are set aside. */
  get oldFile(): Identity | undefined {
    return this.#old?.file;
  }

  /** Gives up what an earlier run recorded, unless it is all there. */
  verify(): Promise<void> {
    return this.#onDisk(async () => {
      // A run that was killed before it had anything to keep could not put the old bytes back.
      if (!this.#isResumable && this.#old) await this.swap();
      if (await this.#matchesRecord()) return;
      this.forget();
      this.#isDamaged = true;
    });
  }

  /** Gives up the bytes written so far, so that `close` does not keep them. */
  forget(): void {
    this.#file = undefined;
    this.#pieces = new Pieces();
  }

  /**
   * Starts with an empty file, for the bytes of `file`. The present bytes are set aside, unless
   * they were forgotten or more than that are set aside already.
   */
  restart(file: Identity | undefined): Promise<void> {
    return this.#replaceFile(() => {
      if (this.#file && this.#pieces.bytes > new Pieces(this.#old?.pieces).bytes) {
        renameSync(this.path, besideTarget(this.target, 'old'));
        this.#old = this.#progress;
      }
      rmSync(this.path, { force: true });
      return { file, pieces: [] };
    });
  }

  /** Exchanges the present bytes with those that are set aside. `verify` comes next. */
  swap(): Promise<void> {
    return this.#replaceFile(() => {
      const old = this.#old ?? { pieces: [] };
      const [oldPath, swapPath] = [
        besideTarget(this.target, 'old'),
        besideTarget(this.target, 'swap'),
      ];
      renameSync(this.path, swapPath);
      // The user may have deleted it to make room.
      if (existsSync(oldPath)) renameSync(oldPath, this.path);
      this.#old = this.#isResumable ? this.#progress : undefined;
      if (this.#old) renameSync(swapPath, oldPath);
      else rmSync(swapPath);
      return old;
    });
  }

  write(offset: number, chunk: Uint8Array): Promise<void> {
    return this.#onDisk(async () => {
      if (this.#failure) throw this.#failure;
      for (let done = 0; done < chunk.length; ) {
        const rest = chunk.subarray(done);
        const { bytesWritten } = await this.#handle.write(rest, 0, rest.length, offset + done);
        this.#pieces.add(offset + done, rest.subarray(0, bytesWritten));
        done += bytesWritten;
      }
      this.#unflushedBytes += chunk.length;
      if (this.#unflushedBytes >= FLUSH_BYTES) this.#flushing ??= this.#flushInBackground();
    });
  }

  /** Whether the file has exactly these bytes at `offset`. */
  holds(offset: number, bytes: Uint8Array): Promise<boolean> {
    return this.#onDisk(async () => {
      const held = Buffer.alloc(bytes.length);
      const { bytesRead } = await this.#handle.read(held, 0, held.length, offset);
      return held.subarray(0, bytesRead).equals(bytes);
    });
  }

  sha256(): Promise<string> {
    return this.#onDisk(async () => {
      const hash = createHash('sha256');
      for await (const block of this.#blocks({ start: 0, end: Infinity })) hash.update(block);
      return hash.digest('hex');
    });
  }

  /** Gives the whole file the target's name. `close` then has nothing to keep. */
  finish(size: number, date: Date | undefined): Promise<void> {
    return this.#onDisk(async () => {
      await this.#flushing;
      if (this.#failure) throw this.#failure;
      // Something else may have appended to the partial file, which its checksums would not show.
      await this.#handle.truncate(size);
      // Some network shares let nobody set a date, which is no reason to lose the file.
      if (date) await this.#handle.utimes(new Date(), date).catch(() => {});
      inheritAccess(this.#handle.fd, this.target);
      await this.#handle.sync();

      this.#checkOwnership();
      publish(this.path, this.target, this.#options.overwrite);
      this.#remove();
    });
  }

  /** Saves the record if there is something to resume, and removes the files if not. Tells which. */
  async close(): Promise<'kept' | 'gone'> {
    clearInterval(this.#timer);
    try {
      if (!this.#isOurs()) return 'gone';
      const isResumable = this.#isResumable;
      // A run that has nothing to show leaves things as it found them.
      if (!isResumable && this.#old) await this.swap();
      if (this.#isResumable) this.#save('stopped');
      else this.#remove();
      return isResumable ? 'kept' : 'gone';
    } catch {
      // The error that ended the download matters more, and the last record that was saved is valid.
      return 'gone';
    } finally {
      this.#record.close();
      await this.#handle.close();
    }
  }

  get #progress(): Progress {
    return { file: this.#file, pieces: this.#pieces.list };
  }

  get #isResumable(): boolean {
    return this.#options.resume && this.#file !== undefined && this.#pieces.bytes > 0;
  }

  /** `move` puts another file, or none, under the partial file's name, and tells what it holds. */
  #replaceFile(move: () => Progress): Promise<void> {
    return this.#onDisk(async () => {
      this.#checkOwnership();
      const previous = this.#handle;
      const { file, pieces } = move();
      this.#file = file;
      this.#pieces = new Pieces(pieces);
      this.#isDamaged = false;
      this.#isReplacingFile = true;
      this.#save('running');
      this.#handle = await openPartial(this.target);
      this.#isReplacingFile = false;
      await previous.close();
    });
  }

  async #onDisk<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw asWriteError(error, dirname(this.target));
    }
  }

  #save(state: 'running' | 'stopped'): void {
    this.#record.save({ ...this.#progress, old: this.#old }, state);
  }

  #saveInBackground(): void {
    try {
      if (this.#isReplacingFile) return;
      this.#checkOwnership();
      this.#save('running');
    } catch (error) {
      this.#failure ??= error;
    }
  }

  async #flushInBackground(): Promise<void> {
    this.#unflushedBytes = 0;
    await this.#handle.datasync().catch((error: unknown) => {
      this.#failure ??= error;
    });
    this.#flushing = undefined;
  }

  #isOurs(): boolean {
    const named = lstatSync(this.path, { bigint: true, throwIfNoEntry: false });
    return this.#record.isOurs && named?.ino === fstatSync(this.#handle.fd, { bigint: true }).ino;
  }

  #checkOwnership(): void {
    if (!this.#isOurs()) throw takenOverError(this.path);
  }

  #remove(): void {
    for (const extension of ['part', 'old', 'swap', 'json'] as const) {
      rmSync(besideTarget(this.target, extension), { force: true });
    }
  }

  async #matchesRecord(): Promise<boolean> {
    for (const piece of this.#pieces.list) {
      let crc = 0;
      let end = piece.start;
      for await (const block of this.#blocks(piece)) {
        crc = crc32(block, crc);
        end += block.length;
      }
      if (end !== piece.end || crc !== piece.crc32) return false;
    }
    return true;
  }

  /** Each block is valid until the next is asked for. They stop early at the end of the file. */
  async *#blocks({ start, end }: ByteRange): AsyncIterable<Uint8Array> {
    const buffer = Buffer.allocUnsafe(Math.min(READ_BYTES, end - start));
    for (let position = start; position < end; ) {
      this.#options.signal?.throwIfAborted();
      const length = Math.min(buffer.length, end - position);
      const { bytesRead } = await this.#handle.read(buffer, 0, length, position);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
      position += bytesRead;
    }
  }
}

function openPartial(target: string): Promise<FileHandle> {
  const { O_RDWR, O_CREAT, O_NOFOLLOW } = constants;
  return open(besideTarget(target, 'part'), O_RDWR | O_CREAT | O_NOFOLLOW, partialMode(target));
}
