import { asBytes, checkOffset, toOffset } from '../arguments.js';
import { InvalidRangeError, NoContentLengthError, UnexpectedEofError } from '../errors.js';
import { copyProvenance } from '../identity.js';
import { Limiter } from '../limiter.js';
import { onAbort } from '../signals.js';
import type { Bytes, Offset, ReadOptions, Source } from '../source.js';
import { SourceWrapper, type WrapperOptions } from '../sources/source-wrapper.js';
import { ReadWindow } from './read-window.js';

export const SeekStart = 0;
export const SeekCurrent = 1;
export const SeekEnd = 2;
export type Whence = typeof SeekStart | typeof SeekCurrent | typeof SeekEnd;

/**
 * Each seek makes a new cursor, so that the reads called before it carry on from the old one. Its
 * position is `offset + reads.bytes`. A `SeekCurrent` shares `reads`, and so moves with those reads.
 */
interface Cursor {
  readonly offset: number;
  readonly reads: { bytes: number };
}

function cursorAt(offset: number): Cursor {
  return { offset, reads: { bytes: 0 } };
}

/**
 * A cursor over any source, like Go's `io.ReadSeeker`. Reads and seeks take effect in the order of
 * the calls, even if they are not awaited. The last clone to close closes the source.
 */
export class ReadSeeker<Inner extends Source = Source> extends SourceWrapper<Inner> {
  readonly #window: ReadWindow;
  readonly #inOrder = new Limiter(1);
  #cursor = cursorAt(0);
  #pendingReads = 0;
  #family = { open: 1 };

  constructor(source: Inner, options?: WrapperOptions) {
    super(source, options);
    this.#window = new ReadWindow(() => (this.isTransparent ? source : this));
    onAbort(this.lifetime, (reason) => this.#window.abort(reason));
  }

  /**
   * Where the next read starts. Like the result of `seek`, it counts only the reads that have
   * finished.
   */
  get position(): number {
    return this.#cursor.offset + this.#cursor.reads.bytes;
  }

  /** Records and returns the new position, with no I/O. Beyond the end, only reading is an error. */
  seek(offset: Offset, whence: Whence = SeekStart): number {
    this.lifetime.throwIfAborted();
    const position = this.#originOf(whence) + toOffset(offset);
    const follows = whence === SeekCurrent && this.#pendingReads > 0;
    // Pending reads may yet bring a negative position into the file. If not, the next read fails.
    checkOffset(follows ? Math.abs(position) : position);
    const { reads } = this.#cursor;
    this.#cursor = follows ? { offset: position - reads.bytes, reads } : cursorAt(position);
    return position;
  }

  /**
   * Reads what is at hand, up to the buffer's length; 0 at the end. A failure leaves the cursor
   * where it was. Unlike `fs.read`, it takes no offset, length or position.
   */
  async read(buffer: Bytes, options?: ReadOptions): Promise<number> {
    const bytes = asBytes(buffer, 'buffer');
    refuseFsArguments(options, arguments.length);
    return this.#consume(options, (position, signal) => this.#window.read(bytes, position, signal));
  }

  /**
   * Fills `buffer`. If the file ends first, throws `UnexpectedEofError` with the cursor at the end.
   * Any other failure leaves the cursor where it was, so the call can be repeated.
   */
  async readFull(buffer: Bytes, options?: ReadOptions): Promise<void> {
    const bytes = asBytes(buffer, 'buffer');
    refuseFsArguments(options, arguments.length);
    const total = await this.#consume(options, async (position, signal) => {
      let filled = 0;
      while (true) {
        const count = await this.#window.read(bytes.subarray(filled), position + filled, signal);
        if (count === 0) return filled;
        filled += count;
      }
    });
    if (total < bytes.length) {
      throw new UnexpectedEofError(
        `The file ended early: readFull needed ${bytes.length} bytes, got ${total}.`,
      );
    }
  }

  /** Another cursor at the present `position`, on the same version. Each is closed on its own. */
  clone(): this {
    this.lifetime.throwIfAborted();
    const clone = new (this.constructor as new (source: Inner) => this)(this.source);
    clone.#cursor = cursorAt(this.position);
    clone.#family = this.#family;
    copyProvenance(this, clone);
    this.#family.open++;
    return clone;
  }

  /** What `JSON.stringify` and `console.log` show. It holds no header, query or login. */
  toJSON(): object {
    return { url: this.remoteInfo?.url, size: this.size, position: this.position };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }

  protected override async dispose(): Promise<void> {
    this.#family.open--;
    if (this.#family.open === 0) await super.dispose();
  }

  #originOf(whence: Whence): number {
    switch (whence) {
      case SeekStart:
        return 0;
      case SeekCurrent:
        return this.position;
      case SeekEnd:
        if (this.size !== undefined) return this.size;
        throw new NoContentLengthError(
          'Cannot seek from the end, because the size is not known. Pass the `size` option.',
        );
      default:
        throw new InvalidRangeError(
          `\`whence\` must be SeekStart, SeekCurrent or SeekEnd, not ${String(whence)}.`,
        );
    }
  }

  /** Runs `read` after all earlier reads, and moves the cursor by the count it gives. */
  async #consume(
    options: ReadOptions | undefined,
    read: (position: number, signal: AbortSignal) => Promise<number>,
  ): Promise<number> {
    const { offset, reads } = this.#cursor;
    const readAndMove = async (signal: AbortSignal): Promise<number> => {
      const count = await read(offset + reads.bytes, signal);
      reads.bytes += count;
      return count;
    };
    this.#pendingReads++;
    try {
      return await this.guard(options, (signal) =>
        this.#inOrder.run(() => readAndMove(signal), signal),
      );
    } finally {
      this.#pendingReads--;
    }
  }
}

/** Ignoring the offset, length or position that `fs.read` takes would give the wrong bytes. */
function refuseFsArguments(options: ReadOptions | undefined, argumentCount: number): void {
  const { offset, length, position } = (options ?? {}) as Record<string, unknown>;
  if (argumentCount <= 2 && (offset ?? length ?? position ?? null) === null) return;
  throw new TypeError(
    'Unlike fs.read, this takes no offset, length or position: `options` is { signal }. ' +
      'To read at a position, call readAt(buffer, position).',
  );
}
