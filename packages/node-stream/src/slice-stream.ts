import { type Readable, Transform } from 'node:stream';
import { type ByteRange, type Offset, UnexpectedEofError } from '@core/readseeker/pure';
import { clampRange } from '@core/readseeker/internal';

export interface SliceRange {
  /** Default 0. */
  readonly start?: number | undefined;
  /** Exclusive. Default: the end of the input. */
  readonly end?: number | undefined;
}

/** A `SliceRange` as it may be passed, with bigints too. */
export type SliceOffsets = { readonly [Key in keyof SliceRange]: Offset | undefined };

/**
 * Passes on one range of its input. After `pipe`, it lets go of the input at the range's last byte.
 * You then destroy the input. Otherwise it discards the rest, because `pipeline` succeeds only if its
 * input is read to the end. A `'finish'` listener that is added before `pipe` is taken for a pipeline's.
 */
export function sliceStream({ start = 0, end }: SliceOffsets): Transform {
  const range = clampRange(start, end);
  let position = 0;
  let pipedInput: Readable | undefined;

  const slice = new Transform({
    transform(chunk: Buffer, _encoding, callback) {
      const bytes = bytesWithin(range, chunk, position);
      position += chunk.length;
      if (bytes.length > 0) this.push(bytes);
      if (position >= range.end && pipedInput) {
        pipedInput.unpipe(this);
        this.end();
      }
      callback();
    },
    flush(callback) {
      callback(shortfall(range, position));
    },
  });
  return slice.on('pipe', (input: Readable) => {
    // One listener is `pipe`'s own. `pipeline` has added another before it pipes.
    const isPlainPipe = slice.listenerCount('finish') <= 1;
    // The oldest streams can pipe, but not unpipe.
    pipedInput = isPlainPipe && typeof input.unpipe === 'function' ? input : undefined;
  });
}

/** What `range` covers of a chunk that starts at `position`. */
export function bytesWithin({ start, end }: ByteRange, chunk: Buffer, position: number): Buffer {
  return chunk.subarray(Math.max(0, start - position), Math.max(0, end - position));
}

/** The error, if any, of an input that ends at `position`. An open range needs only its start. */
export function shortfall({ start, end }: ByteRange, position: number): Error | undefined {
  const needed = end === Infinity ? start : end;
  if (position >= needed) return undefined;
  return new UnexpectedEofError(`The input ended at byte ${position}, before byte ${needed}.`);
}
