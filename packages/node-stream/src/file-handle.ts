import { EventEmitter } from 'node:events';
import type { BigIntStats, Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { createInterface, type Interface } from 'node:readline';
import { Writable } from 'node:stream';
import {
  ClosedError,
  InvalidRangeError,
  ReadSeeker,
  readBytes,
  type Source,
} from '@core/readseeker';
import { Limiter, nextTurn, toOffset } from '@core/readseeker/internal';
import { refusal, type StreamOptions, toOptions } from './options.js';
import { toBytes, toInteger, toPosition, toReadArguments } from './read-arguments.js';
import { type ReadStream, SourceStream, type Supplier } from './read-stream.js';
import { statsOf } from './stats.js';

/** No process has this descriptor, so a function of `fs` that is given it fails with EBADF. */
const NO_DESCRIPTOR = 2 ** 31 - 1;

/**
 * A source as a `FileHandle` that was opened with `'r'`. Closing it closes the source. Its methods
 * follow `fs`, so the `end` of its `createReadStream` is inclusive, and reading beyond the end
 * gives no bytes. It is for code that calls those methods: the functions of `fs` itself refuse it.
 */
export function toFileHandle(source: Source): FileHandle {
  return new SourceHandle(source) as unknown as FileHandle;
}

class SourceHandle extends EventEmitter {
  fd = NO_DESCRIPTOR;

  readonly #source: Source;
  /** Serves the reads that give no position, which it turns into a few long requests. */
  readonly #cursor: ReadSeeker;
  readonly #inOrder = new Limiter(1);
  readonly #calls = new Set<Promise<unknown>>();
  readonly #lifetime = new AbortController();
  #position = 0;
  #closing: Promise<void> | undefined;

  constructor(source: Source) {
    super();
    this.#source = source;
    this.#cursor = new ReadSeeker(source);
  }

  read(...args: unknown[]): Promise<{ bytesRead: number; buffer: ArrayBufferView }> {
    return this.#call('read', async () => {
      const { buffer, target, position } = toReadArguments(args);
      return { bytesRead: await this.#fill(target, position), buffer };
    });
  }

  readv(buffers: unknown[], position?: unknown): Promise<{ bytesRead: number; buffers: unknown }> {
    return this.#call('readv', async () => {
      if (!Array.isArray(buffers))
        throw refusal('buffers', 'must be an array', 'ERR_INVALID_ARG_TYPE');
      const targets = buffers.map((buffer) => toBytes('buffers', buffer));
      const joined = new Uint8Array(targets.reduce((sum, { length }) => sum + length, 0));
      const bytesRead = await this.#fill(joined, toPosition(position));
      let rest = joined.subarray(0, bytesRead);
      for (const target of targets) {
        target.set(rest.subarray(0, target.length));
        rest = rest.subarray(target.length);
      }
      return { bytesRead, buffers };
    });
  }

  /** As in `fs`, it reads from the handle's position on. */
  readFile(options?: StreamOptions | BufferEncoding | null): Promise<Buffer | string> {
    return this.#call('readFile', async () => {
      const { encoding, signal } = toOptions(options);
      const readRest = async (): Promise<Buffer> => {
        const { buffer } = await readBytes(this.#source, this.#position, Infinity, { signal });
        this.#position += buffer.byteLength;
        return Buffer.from(buffer);
      };
      const bytes = await this.#inOrder.run(readRest, signal);
      return encoding ? bytes.toString(encoding) : bytes;
    });
  }

  stat(options?: { bigint?: boolean }): Promise<Stats | BigIntStats> {
    return this.#call('fstat', async () => statsOf(this.#source, options?.bigint === true));
  }

  createReadStream(options?: StreamOptions | BufferEncoding | null): ReadStream {
    const settings = toOptions(options);
    const { start, end = Infinity, autoClose = true } = settings;
    const last = end === Infinity ? end : toInteger('end', toOffset(end), Number.MAX_SAFE_INTEGER);
    const first = start === undefined ? start : toInteger('start', toOffset(start), last);
    const supplier: Supplier = {
      chunks: (signal) => this.#chunks(first, last - (first ?? 0) + 1, signal),
      lifetime: this.#lifetime.signal,
      release: autoClose ? () => this.close() : undefined,
    };
    return new SourceStream(supplier, settings);
  }

  readLines(options?: StreamOptions): Interface {
    return createInterface({ input: this.createReadStream(options), crlfDelay: Infinity });
  }

  readableWebStream({ autoClose = false } = {}): ReadableStream {
    const release = async (): Promise<void> => (autoClose ? this.close() : undefined);
    return new ReadableStream({
      type: 'bytes',
      pull: async (controller) => {
        const { bytesRead, buffer } = await this.read(new Uint8Array(64 * 1024));
        if (bytesRead > 0)
          return controller.enqueue(new Uint8Array(buffer.buffer as ArrayBuffer, 0, bytesRead));
        await release();
        controller.close();
        controller.byobRequest?.respond(0);
      },
      cancel: release,
    });
  }

  createWriteStream(): Writable {
    return new Writable({
      write: (_chunk, _encoding, callback) => void this.write().catch(callback),
      destroy: (error, callback) => void this.close().then(() => callback(error), callback),
    });
  }

  // The first five fail as they do on any read-only handle, and the rest as on a read-only disk.
  write = (): Promise<never> => this.#refuse('EBADF', 'write');
  writev = this.write;
  writeFile = this.write;
  appendFile = this.write;
  truncate = (): Promise<never> => this.#refuse('EINVAL', 'ftruncate');
  chmod = (): Promise<never> => this.#refuse('EROFS', 'fchmod');
  chown = (): Promise<never> => this.#refuse('EROFS', 'fchown');
  utimes = (): Promise<never> => this.#refuse('EROFS', 'futime');

  sync = (): Promise<void> => this.#call('fsync', async () => {});
  datasync = this.sync;

  /** As in `fs`, it ends streams at once, waits for calls under way, and needs no `this`. */
  close = (): Promise<void> => {
    if (this.#closing) return this.#closing;
    this.#closing = Promise.allSettled(this.#calls).then(() => this.#cursor.close());
    this.fd = -1;
    this.#lifetime.abort(new ClosedError('The file handle is closed.'));
    this.emit('close');
    return this.#closing;
  };

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Runs one method. Like a call of `fs`, it takes at least one turn of the event loop. */
  async #call<T>(syscall: string, work: () => Promise<T>): Promise<T> {
    if (this.#closing) throw systemError('EBADF', 'file closed', syscall);
    const call = Promise.all([work(), nextTurn()]);
    this.#calls.add(call);
    const [result] = await call.finally(() => this.#calls.delete(call));
    return result;
  }

  #refuse(code: string, syscall: string): Promise<never> {
    return this.#call(syscall, () => Promise.reject(systemError(code, 'read-only file', syscall)));
  }

  /** Fills `target` unless the file ends first. With no `position`, it moves the handle's own. */
  async #fill(target: Uint8Array, position: number | undefined): Promise<number> {
    if (position !== undefined) {
      return this.#source.readAt(target, position).catch((error) => {
        if (this.#isBeyondEnd(position, error)) return 0;
        throw error;
      });
    }
    return this.#inOrder.run(async () => {
      this.#cursor.seek(this.#position);
      let filled = 0;
      while (filled < target.length) {
        const count = await this.#cursor.read(target.subarray(filled));
        if (count === 0) break;
        filled += count;
      }
      this.#position += filled;
      return filled;
    });
  }

  /** With no `start`, it reads from the handle's position, and moves it. */
  async *#chunks(
    start: number | undefined,
    length: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const from = start ?? this.#position;
    const end = Number.isSafeInteger(from + length) ? from + length : Infinity;
    try {
      for await (const chunk of this.#source.range(from, end, { signal })) {
        if (start === undefined) this.#position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!this.#isBeyondEnd(from, error)) throw error;
    }
  }

  /** A source refuses a read that starts beyond its end, where `fs` gives no bytes. */
  #isBeyondEnd(position: number, error: unknown): boolean {
    return error instanceof InvalidRangeError && position > (this.#source.size ?? 0);
  }
}

function systemError(code: string, problem: string, syscall: string): NodeJS.ErrnoException {
  return Object.assign(new Error(`${code}: ${problem}, ${syscall}`), { code, syscall });
}
