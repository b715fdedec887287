import { asBytes, checkOffset, clampRange, signalOf, toOffset } from '../arguments.js';
import { ClosedError, ProtocolError, UnexpectedEofError } from '../errors.js';
import { linkSignals, onAbort, onAbortWeakly } from '../signals.js';
import type { Bytes, Offset, OpenSource, ReadOptions, Source } from '../source.js';

/**
 * Keeps the contract of `Source`: checking offsets, clamping, counting bytes, aborting and closing.
 * A back end supplies `size` and `chunks`, and `dispose` if it holds anything.
 */
export abstract class BaseSource implements OpenSource {
  abstract readonly size: number | undefined;

  readonly #lifetime = new AbortController();
  #unlink: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  /**
   * Yields the bytes of a range that is checked, clamped and not empty. While the size is unknown,
   * `end` may lie beyond the file, or be `Infinity`. `signal` covers the caller's signal and `close`.
   */
  protected abstract chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

  /** Frees what the back end holds. Called once, after reads in flight were aborted. */
  protected dispose(): void | Promise<void> {}

  /** Aborts when the source closes. */
  protected get lifetime(): AbortSignal {
    return this.#lifetime.signal;
  }

  /**
   * Closes the source when `signal` aborts; reads then reject with its reason. With `weak`, the
   * signal does not keep the source from being collected, and `dispose` may then never be called.
   */
  protected closeOn(signal: AbortSignal | undefined, { weak = false } = {}): void {
    this.#unlink = weak
      ? onAbortWeakly(signal, this, BaseSource.#closeWith)
      : onAbort(signal, (reason) => BaseSource.#closeWith(this, reason));
  }

  static #closeWith(this: void, source: BaseSource, reason: unknown): void {
    source.#lifetime.abort(reason);
    // A later `close` returns the same promise, and so reports a failure.
    source.close().catch(() => {});
  }

  /** One signal for the caller's and `close`, until `unlink` is called. */
  protected signalFor(options: ReadOptions | undefined): {
    signal: AbortSignal;
    unlink: () => void;
  } {
    return linkSignals(this.lifetime, signalOf(options));
  }

  /** Runs `work` under one signal for the caller's and `close`, and rejects with its reason. */
  protected async guard<T>(
    options: ReadOptions | undefined,
    work: (signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    const { signal, unlink } = this.signalFor(options);
    try {
      signal.throwIfAborted();
      return await work(signal);
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      unlink();
    }
  }

  async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    const bytes = asBytes(buffer, 'buffer');
    const start = toOffset(offset);
    let count = 0;
    for await (const chunk of this.range(start, start + bytes.length, options)) {
      bytes.set(chunk, count);
      count += chunk.length;
    }
    return count;
  }

  async *range(start: Offset, end?: Offset, options?: ReadOptions): AsyncIterable<Uint8Array> {
    const { signal, unlink } = this.signalFor(options);
    try {
      signal.throwIfAborted();
      const range = clampRange(start, end, this.size);
      if (range.start === range.end) return;

      let position = range.start;
      for await (const chunk of this.chunks(range.start, range.end, signal)) {
        signal.throwIfAborted();
        position += chunk.length;
        if (position > range.end) {
          throw new ProtocolError(
            `\`chunks\` gave more than the bytes ${range.start} to ${range.end}.`,
          );
        }
        if (chunk.length) yield chunk;
        signal.throwIfAborted();
      }
      // The size may have come to light during the read.
      checkOffset(range.start, this.size);
      if (position < Math.min(range.end, this.size ?? 0)) {
        throw new UnexpectedEofError(`The data ended at byte ${position} of ${this.size}.`);
      }
    } catch (error) {
      throw signal.aborted ? signal.reason : error;
    } finally {
      unlink();
    }
  }

  close(): Promise<void> {
    this.#unlink?.();
    this.#lifetime.abort(new ClosedError('The source is closed.'));
    return (this.#closing ??= Promise.resolve().then(() => this.dispose()));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** The signal that aborts when `source` closes, if it is built on a `BaseSource` of any copy of ours. */
export function lifetimeOf(source: Source): AbortSignal | undefined {
  const { lifetime } = source as { lifetime?: AbortSignal };
  return typeof lifetime?.throwIfAborted === 'function' ? lifetime : undefined;
}
