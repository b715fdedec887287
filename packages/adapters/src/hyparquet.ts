import type { Source } from '@core/readseeker/pure';
import type { AsyncBuffer } from 'hyparquet';
import { planned, readSlice, sizeOf } from './read.js';

/** The `file` that hyparquet's functions take. */
export function toAsyncBuffer(source: Source): AsyncBuffer {
  const byteLength = sizeOf(source);
  const file = planned(source);
  return {
    byteLength,
    slice(start, end = byteLength) {
      const slice = readSlice(file, start, end - start).then(({ buffer }) => buffer);
      // hyparquet prefetches slices that it never awaits once another one has failed.
      slice.catch(() => {});
      return slice;
    },
  };
}
