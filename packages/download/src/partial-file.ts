import { createHash } from 'node:crypto';
import { constants, fstatSync, lstatSync, rmSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import type { ByteRange } from '@core/readseeker';
import { asWriteError, inProgressError, takenOverError } from './errors.js';
import type { Identity } from './identity.js';
import { Pieces } from './pieces.js';
import { RecordFile, SAVE_INTERVAL_MS } from './record.js';
import { besideTarget, checkTarget, publish } from './target.js';

const READ_BYTES = 1024 * 1024;
/** Flushing as we go leaves little to flush at the end. */
const FLUSH_BYTES = 8 * 1024 * 1024;

interface ClaimOptions {
  overwrite: boolean;
  resume: boolean;
  signal: AbortSignal | undefined;
}

/**
 * The bytes of a download that is not yet whole, at their offsets, and the record of them.
 *
 * The record keeps a second run out. If one gets in all the same, as when the first was suspended,
 * it either resumes the same version, and so writes the same bytes, or it restarts in a new inode.
 */
export class PartialFile {
  readonly target: string;
  readonly path: string;
  readonly #options: ClaimOptions;
  readonly #record: RecordFile;
  #handle: FileHandle;
  #file: Identity | undefined;
  #pieces = new Pieces();
  #isDamaged = false;
  /** During `restart`, the name is for a moment not that of the open file. */
  #isReplacingFile = false;
  #timer: NodeJS.Timeout | undefined;
  #unflushedBytes = 0;
  #flushing: Promise<void> | undefined;
  /** What went wrong in the background, for the next write to throw. */
  #failure: unknown;

  private constructor(
    target: string,
    options: ClaimOptions,
    record: RecordFile,
    handle: FileHandle,
  ) {
    this.target = target;
    this.path = besideTarget(target, 'part');
    this.#options = options;
    this.#record = record;
    this.#handle = handle;
  }

  /** Opens or creates the files beside `target`. `load` comes next, and `close` at the end. */
  static async claim(target: string, options: ClaimOptions): Promise<PartialFile> {
    let record: RecordFile | undefined;
    try {
      checkTarget(target, options.overwrite);
      record = new RecordFile(besideTarget(target, 'json'));
      if (await record.isInUse(options.signal)) throw inProgressError(target);
      const { O_RDWR, O_CREAT, O_NOFOLLOW } = constants;
      const handle = await open(besideTarget(target, 'part'), O_RDWR | O_CREAT | O_NOFOLLOW);
      return new PartialFile(target, options, record, handle);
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

  /** Takes over what an earlier run recorded, if it is all there, and starts saving the record. */
  load(): Promise<void> {
    return this.#onDisk(async () => {
      const { resume } = this.#options;
      const progress = resume ? this.#record.load() : undefined;
      this.#file = progress?.file;
      this.#pieces = new Pieces(progress?.pieces);
      this.#save('running');
      this.#timer = setInterval(() => this.#saveInBackground(), SAVE_INTERVAL_MS).unref();

      if (!resume) return;
      const isSound = progress
        ? await this.#matchesRecord()
        : (await this.#handle.stat()).size === 0;
      if (isSound) return;
      this.forget();
      this.#isDamaged = true;
    });
  }

  /** Gives up the bytes written so far, so that `close` keeps nothing. */
  forget(): void {
    this.#file = undefined;
    this.#pieces = new Pieces();
  }

  /** Starts with an empty file, for the bytes of `file`. */
  restart(file: Identity | undefined): Promise<void> {
    return this.#onDisk(async () => {
      this.#checkOwnership();
      const old = this.#handle;
      this.forget();
      this.#isDamaged = false;
      rmSync(this.path);
      this.#isReplacingFile = true;
      this.#handle = await open(this.path, 'wx+');
      this.#isReplacingFile = false;
      this.#file = file;
      await old.close();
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
      await this.#handle.sync();

      this.#checkOwnership();
      publish(this.path, this.target, this.#options.overwrite);
      this.#remove();
    });
  }

  /** Saves the record if there is something to resume, and removes both files if not. Tells which. */
  async close(): Promise<'kept' | 'gone'> {
    clearInterval(this.#timer);
    try {
      if (!this.#isOurs()) return 'gone';
      if (this.#options.resume && this.#file && this.#pieces.bytes > 0) {
        this.#save('stopped');
        return 'kept';
      }
      this.#remove();
      return 'gone';
    } catch {
      // The error that ended the download matters more, and the last record that was saved is valid.
      return 'gone';
    } finally {
      this.#record.close();
      await this.#handle.close();
    }
  }

  async #onDisk<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw asWriteError(error, dirname(this.target));
    }
  }

  #save(state: 'running' | 'stopped'): void {
    this.#record.save({ file: this.#file, pieces: this.#pieces.list }, state);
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
    return named?.ino === fstatSync(this.#handle.fd, { bigint: true }).ino;
  }

  #checkOwnership(): void {
    if (!this.#isOurs()) throw takenOverError(this.path);
  }

  #remove(): void {
    rmSync(this.path, { force: true });
    rmSync(besideTarget(this.target, 'json'), { force: true });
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
