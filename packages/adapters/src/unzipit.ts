import type { Source } from '@core/readseeker/pure';
import { toWebStream } from '@core/web-stream';
import type { Reader } from 'unzipit';
import { planned, readSlice, sizeOf } from './read.js';

/** The reader that unzipit's `unzip` and `unzipRaw` take. */
export function toUnzipitReader(source: Source): Reader {
  const size = sizeOf(source);
  const file = planned(source);
  return {
    getLength: async () => size,
    // The buffer behind a stored entry goes to the user uncopied, so each read has its own.
    read: (offset, length) => readSlice(file, offset, length),
    readStream: async (start, length) => toWebStream(file, { start, end: start + length }),
  };
}
