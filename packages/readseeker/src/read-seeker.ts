import { NoContentLengthError, UnexpectedEofError } from './errors.js';
import { Limiter } from './limiter.js';
import { checkOffset } from './offsets.js';
import { createReadWindow, type ReadWindow } from './read-window.js';
import type { ReadOptions, Source } from './source.js';
import { SourceWrapper } from './source-wrapper.js';

export const SeekStart = 0;
export const SeekCurrent = 1;
export const SeekEnd = 2;
export type Whence = typeof SeekStart | typeof SeekCurrent | typeof SeekEnd;

/** A cursor over any source, like Go's `io.ReadSeeker`. The last clone to close closes the source. */
export class ReadSeeker<Inner extends Source = Source> extends SourceWrapper<Inner> {
  readonly #window: ReadWindow;
  readonly #inOrder = new Limiter(1);
  /** A seek replaces this object, so reads called before it carry on from where they were. */
  #cursor = { position: 0 };
  #family = { open: 1 };

  constructor(source: Inner) {
    super(source);
    this.#window = createReadWindow(source);
  }

  get position(): number {
    return this.#cursor.position;
  }

  /** Records and returns the new position, with no I/O. Beyond the end, only reading is an error. */
  seek(offset: number, whence: Whence = SeekStart): number {
    this.lifetime.throwIfAborted();
    if (whence === SeekEnd && this.size === undefined) {
      throw new NoContentLengthError('Expected a Content-Length, got none. Use `size`.');
    }
    // An unknown whence gives NaN, which is refused with the rest.
    const position = ([0, this.position, this.size][whence] as number) + offset;
    checkOffset(position);
    this.#cursor = { position };
    return position;
  }

  /** Reads what is at hand, up to `buffer.length`; 0 at the end. Overlapping calls run in order. */
  read(buffer: Uint8Array, options?: ReadOptions): Promise<number> {
    return this.#consume(options, (position, signal) =>
      this.#window.read(buffer, position, signal),
    );
  }

  /**
   * Fills `buffer`. If the file ends first, throws `UnexpectedEofError` with the cursor at the end.
   * Any other failure leaves the cursor where it was, so the call can be repeated.
   */
  async readFull(buffer: Uint8Array, options?: ReadOptions): Promise<void> {
    const total = await this.#consume(options, async (position, signal) => {
      for (let filled = 0; ; ) {
        const count = await this.#window.read(buffer.subarray(filled), position + filled, signal);
        if (!count) return filled;
        filled += count;
      }
    });
    if (total < buffer.length) {
      throw new UnexpectedEofError(`Expected ${buffer.length} bytes, got ${total}.`);
    }
  }

  /** Another cursor at the same position on the same version. Each is closed on its own. */
  clone(): this {
    this.lifetime.throwIfAborted();
    const clone = new (this.constructor as new (source: Inner) => this)(this.source);
    clone.#cursor = { ...this.#cursor };
    clone.#family = this.#family;
    this.#family.open++;
    return clone;
  }

  protected override async dispose(): Promise<void> {
    this.#window.abort(this.lifetime.reason);
    if (--this.#family.open === 0) await super.dispose();
  }

  /** Runs `read` after all earlier reads, and moves the cursor by the count it gives. */
  #consume(
    options: ReadOptions | undefined,
    read: (position: number, signal: AbortSignal) => Promise<number>,
  ): Promise<number> {
    const cursor = this.#cursor;
    return this.guard(options, (signal) =>
      this.#inOrder.run(async () => {
        const count = await read(cursor.position, signal);
        cursor.position += count;
        return count;
      }, signal),
    );
  }
}
