import { Readable, Writable, type WritableOptions } from 'node:stream';
import {
  type ByteRange,
  ClosedError,
  checkOffset,
  clampRange,
  InvalidRangeError,
} from '@core/readseeker/pure';
import { bytesWithin, type SliceRange, shortfall } from './slice-stream.js';

/** The output of one `slice` call. */
class Slice extends Readable {
  /** The ranges still to come, with the next one last. */
  readonly ranges: ByteRange[];
  isFull = false;

  readonly #wake: () => void;

  constructor(ranges: ByteRange[], wake: () => void) {
    super();
    this.ranges = ranges.toReversed();
    this.#wake = wake;
  }

  /** An error waits for a listener, which a slice whose turn has not come may not have yet. */
  finish(failure?: Error): void {
    if (!failure) this.push(null);
    else if (this.readableFlowing !== null || this.listenerCount('error') > 0)
      this.destroy(failure);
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
 */
export class RangeSlicer extends Writable {
  readonly #slices = new Set<Slice>();
  /** The offset of the next byte of input. */
  #position: number;
  /** Where the last range that was asked for ends. */
  #claimed: number;
  #input: { chunk: Buffer; done: () => void } | undefined;
  #isPumping = false;
  #hasInputEnded = false;

  /** `offset` is where in the file the input starts. */
  constructor(offset = 0, options: Pick<WritableOptions, 'highWaterMark' | 'signal'> = {}) {
    checkOffset(offset);
    super(options);
    this.#position = this.#claimed = offset;
  }

  /** Whether no slice is waiting for input. */
  get satisfied(): boolean {
    return this.#slices.size === 0;
  }

  /** The bytes of `ranges`, joined. Each must start at or after the end of all earlier ones. */
  slice(ranges: SliceRange | readonly SliceRange[]): Readable {
    const checked = [ranges].flat().map(({ start = 0, end }) => clampRange(start, end));
    let claimed = this.#claimed;
    for (const { start, end } of checked) {
      if (start < claimed) {
        throw new InvalidRangeError(
          `Expected a range from ${claimed} on, got one from ${start}. The input cannot go back.`,
        );
      }
      claimed = end;
    }
    this.#claimed = claimed;

    const slice = new Slice(checked, () => this.#pump());
    this.#slices.add(slice);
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

    const [slice] = this.#slices;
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
    for (const slice of this.#slices) {
      const [last = { start: 0, end: 0 }] = slice.ranges;
      if (last.end <= this.#position) this.#retire(slice);
      else if (this.#hasInputEnded) this.#retire(slice, shortfall(last, this.#position));
      else this.#retire(slice, error ?? new ClosedError('The slicer was destroyed.'));
    }
  }

  #retire(slice: Slice, failure?: Error): void {
    this.#slices.delete(slice);
    slice.finish(failure);
    if (this.satisfied && !failure) this.emit('satisfied');
  }
}
