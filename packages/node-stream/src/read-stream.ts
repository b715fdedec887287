import { finished, Readable } from 'node:stream';
import { ClosedError } from '@core/readseeker';
import { nextTurn, onAbort } from '@core/readseeker/internal';
import { checkStreamOptions, type StreamOptions } from './options.js';

/** The default `highWaterMark` of `fs.createReadStream`. */
const CHUNK_BYTES = 64 * 1024;

/** A Readable with the members of `fs.ReadStream` that do not concern a descriptor. */
export interface ReadStream extends Readable {
  /** The bytes that the stream has taken from its source so far. */
  readonly bytesRead: number;
  /** `true` until the source has answered, which `'open'` and `'ready'` tell. */
  readonly pending: boolean;
  /** Destroys the stream, and calls back when it has closed. */
  close(callback?: (error?: NodeJS.ErrnoException | null) => void): void;
}

/** Where a stream gets its bytes. */
export interface Supplier {
  /** Called at the first read. */
  chunks(signal: AbortSignal): AsyncIterable<Uint8Array>;
  /** Aborts when the source is closed. */
  lifetime?: AbortSignal | undefined;
  /** Called when the stream is destroyed. */
  release?: (() => Promise<void>) | undefined;
}

/** Unlike `Readable.from`, this interrupts a pending read on destroy, and keeps an abort's reason. */
export class SourceStream extends Readable implements ReadStream {
  bytesRead = 0;
  pending = true;

  readonly #supplier: Supplier;
  readonly #chunkBytes: number | undefined;
  readonly #request = new AbortController();
  readonly #unwatchSignal: (() => void) | undefined;
  #unwatchSource: (() => void) | undefined;
  #chunks: AsyncIterator<Uint8Array> | undefined;

  constructor(supplier: Supplier, options: StreamOptions) {
    checkStreamOptions(options);
    const { encoding, highWaterMark, autoClose = true, emitClose = true } = options;
    super({
      encoding: encoding ?? undefined,
      highWaterMark: highWaterMark ?? CHUNK_BYTES,
      autoDestroy: autoClose,
      emitClose,
    });
    this.#supplier = supplier;
    this.#chunkBytes = highWaterMark;
    this.#unwatchSignal = onAbort(options.signal, (reason) => this.#fail(reason));
    // Code written for `fs` often waits for one of these events before it reads.
    this.on('newListener', (event) => {
      if (event === 'open' || event === 'ready') this.read(0);
    });
  }

  close(callback?: (error?: NodeJS.ErrnoException | null) => void): void {
    if (callback) finished(this, callback);
    this.destroy();
  }

  override _read(): void {
    this.#pushNext().catch((error: unknown) => this.#fail(error));
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#unwatch();
    this.#request.abort(error ?? undefined);
    Promise.resolve(this.#chunks?.return?.())
      .catch(() => {})
      .then(this.#supplier.release)
      .then(
        () => callback(error),
        (failure: Error) => callback(error ?? failure),
      );
  }

  async #pushNext(): Promise<void> {
    this.#chunks ??= this.#begin();
    // Bytes that are in memory come by promises alone, which would starve timers and other sockets.
    const [{ done, value }] = await Promise.all([this.#chunks.next(), nextTurn()]);
    if (this.destroyed) return;
    if (this.pending) {
      this.pending = false;
      this.emit('open');
      this.emit('ready');
    }
    if (done) {
      this.#unwatchSource?.();
      // A stream that is not destroyed at its end must still let go of the signal.
      this.once('end', () => this.#unwatch());
      this.push(null);
    } else {
      this.bytesRead += value.length;
      this.push(value);
    }
  }

  #begin(): AsyncIterator<Uint8Array> {
    const chunks = this.#supplier.chunks(this.#request.signal);
    // A stream that is held back has no read under way that would tell it of the closing.
    this.#unwatchSource = onAbort(this.#supplier.lifetime, (reason) => this.#fail(reason));
    return this.#chunkBytes ? exactly(this.#chunkBytes, chunks) : atMost(CHUNK_BYTES, chunks);
  }

  #fail(reason: unknown): void {
    if (this.destroyed) return;
    // To `destroy`, a falsy reason would mean a clean stop.
    const error = (reason as Error) || new Error('Aborted.');
    if (error instanceof ClosedError || this.#supplier.lifetime?.aborted) tolerateError(this);
    this.destroy(error);
  }

  #unwatch(): void {
    this.#unwatchSignal?.();
    this.#unwatchSource?.();
  }
}

/**
 * Keeps an error that nobody listens for from ending the process. Closing a `FileHandle` under a
 * `pipe` is no crash, so closing a source must not be one. Listeners still get the error.
 */
export function tolerateError(stream: Readable): void {
  stream.on('error', () => {});
}

async function* atMost(
  length: number,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += length) {
      yield chunk.subarray(start, start + length);
    }
  }
}

/** Every chunk but the last has `length` bytes, as callers who upload a file in parts rely on. */
async function* exactly(
  length: number,
  chunks: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const parts: Uint8Array[] = [];
  let missing = length;
  for await (let chunk of chunks) {
    while (chunk.length >= missing) {
      yield Buffer.concat([...parts.splice(0), chunk.subarray(0, missing)]);
      chunk = chunk.subarray(missing);
      missing = length;
    }
    parts.push(chunk);
    missing -= chunk.length;
  }
  if (missing < length) yield Buffer.concat(parts);
}
