import { Readable, Writable, type WritableOptions } from 'node:stream';
import { type ByteRange, ClosedError, InvalidRangeError, type Offset } from '@core/readseeker/pure';
import { checkOffset, clampRange, toOffset } from '@core/readseeker/internal';
import { tolerateError } from './read-stream.js';
import { bytesWithin, type SliceOffsets, shortfall } from './slice-stream.js';

/** The output of one `slice` call. */
class Slice extends Readable {
  /** The ranges still to come, with the next one last. */
  readonly ranges: ByteRange[];
  isFull = false;
  /** The slice whose turn comes after this one's. */
  following: Slice | undefined;

  readonly #wake: () => void;

  constructor(ranges: ByteRange[], wake: () => void) {
    super();
    this.ranges = ranges.toReversed();
    this.#wake = wake;
  }

  /** An error waits for a listener, which a slice whose turn has not come may not have yet. */
  finish(failure?: Error): void {
    if (!failure) return void this.push(null);
    const isWatched = this.readableFlowing !== null || this.listenerCount('error') > 0;
    if (failure instanceof ClosedError) tolerateError(this);
    if (isWatched) this.destroy(failure);
    else this.once('newListener', () => this.destroy(failure));
  }

  override _read(): void {
    this.isFull = false;
    this.#wake();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#wake();
    callback(error);
  }
}

/**
 * Cuts ranges out of a stream that cannot seek. Bytes between ranges are discarded. When every
 * range so far is delivered it emits `'satisfied'`, and holds the input until the next `slice`.
 *
 * Destroy it when you want no more: unfinished slices fail with your error, or with `ClosedError`.
 * To stop early, feed it by `pipe`, since a `pipeline` rejects unless its input is read to the end.
 */
export class RangeSlicer extends Writable {
  /** The ends of the queue of unfinished slices. */
  #first: Slice | undefined;
  #last: Slice | undefined;
  /** The offset of the next byte of input. */
  #position: number;
  /** Where the last range that was asked for ends. */
  #claimed: number;
  #input: { chunk: Buffer; done: () => void } | undefined;
  #isPumping = false;
  #hasInputEnded = false;

  /** `offset` is where in the file the input starts. */
  constructor(offset: Offset = 0, options: Pick<WritableOptions, 'highWaterMark' | 'signal'> = {}) {
    const position = toOffset(offset);
    checkOffset(position);
    super(options);
    this.#position = position;
    this.#claimed = position;
  }

  /** Whether no slice is waiting for input. */
  get satisfied(): boolean {
    return this.#first === undefined;
  }

  /**
   * The bytes of `ranges`, joined. One that starts before the end of an earlier one is an
   * `InvalidRangeError`. Read slices in the order in which you made them, or destroy one to skip it.
   */
  slice(ranges: SliceOffsets | readonly SliceOffsets[]): Readable {
    const checked = [ranges].flat().map(({ start = 0, end }) => clampRange(start, end));
    let claimed = this.#claimed;
    for (const { start, end } of checked) {
      if (start < claimed) {
        throw new InvalidRangeError(
          `A range starts at ${start}, but the input cannot go back: only the bytes from ${claimed} on are left.`,
        );
      }
      claimed = end;
    }
    this.#claimed = claimed;

    const slice = new Slice(checked, () => this.#pump());
    if (this.#last) this.#last.following = slice;
    else this.#first = slice;
    this.#last = slice;
    if (this.destroyed || this.#hasInputEnded) this.#finishSlices(this.errored);
    // Not at once, so that the caller can listen for 'satisfied' first.
    else process.nextTick(() => this.#pump());
    return slice;
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#input = { chunk, done };
    this.#pump();
  }

  override _final(callback: () => void): void {
    this.#hasInputEnded = true;
    this.#finishSlices(null);
    callback();
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#finishSlices(error);
    callback(error);
  }

  /** Each step runs listeners, which may call back in; the loop then sees what they changed. */
  #pump(): void {
    if (this.#isPumping) return;
    this.#isPumping = true;
    try {
      while (this.#step());
    } finally {
      this.#isPumping = false;
    }
  }

  /** Does one thing, or gives `false` if there is nothing to do but wait. */
  #step(): boolean {
    const input = this.#input;
    if (input?.chunk.length === 0) {
      this.#input = undefined;
      input.done();
      return true;
    }

    const slice = this.#first;
    if (!slice) return false;
    const range = slice.ranges.at(-1);
    if (!range || slice.destroyed) {
      this.#retire(slice);
    } else if (range.end <= this.#position) {
      slice.ranges.pop();
    } else if (input && !slice.isFull) {
      const bytes = bytesWithin(range, input.chunk, this.#position);
      const used = Math.min(input.chunk.length, range.end - this.#position);
      input.chunk = input.chunk.subarray(used);
      this.#position += used;
      if (bytes.length > 0) slice.isFull = !slice.push(bytes);
    } else {
      return false;
    }
    return true;
  }

  /** Settles the slices that will get no more input. */
  #finishSlices(error: Error | null): void {
    for (let slice = this.#first; slice; slice = this.#first) {
      const [last = { start: 0, end: 0 }] = slice.ranges;
      if (last.end <= this.#position) this.#retire(slice);
      else if (this.#hasInputEnded) this.#retire(slice, shortfall(last, this.#position));
      else this.#retire(slice, error ?? new ClosedError('The slicer was destroyed.'));
    }
  }

  /** Finishes the first slice, and takes it off the queue. */
  #retire(slice: Slice, failure?: Error): void {
    this.#first = slice.following;
    if (!this.#first) this.#last = undefined;
    slice.following = undefined;
    slice.finish(failure);
    if (this.satisfied && !failure) this.emit('satisfied');
  }
}
