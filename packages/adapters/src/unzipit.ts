import type { Source } from '@core/readseeker/pure';
import { toWebStream } from '@core/web-stream';
import type { Reader } from 'unzipit';
import { readBytes, sizeOf } from './read.js';
import { cacheSmallReads } from './small-reads.js';

/** The reader that unzipit's `unzip` and `unzipRaw` take. */
export function toUnzipitReader(source: Source): Reader {
  const size = sizeOf(source);
  const sourceFor = cacheSmallReads(source);
  return {
    getLength: async () => size,
    // The buffer behind a stored entry goes to the user uncopied, so each read has its own.
    read: (offset, length) => readBytes(sourceFor(length), offset, length),
    readStream: async (start, length) =>
      toWebStream(sourceFor(length), { start, end: start + length }),
  };
}
