import { type Source, UnexpectedEofError } from '@core/readseeker/pure';
import { EtagMismatch, type Source as PmtilesSource } from 'pmtiles';
import { planned, readSlice } from './read.js';

/**
 * The source that `new PMTiles` takes. `key` names the archive in a shared cache or a `Protocol`. A
 * tile that the end of the file cuts off is an `UnexpectedEofError`.
 */
export function toPmtilesSource(source: Source, key: string): PmtilesSource {
  const file = planned(source);
  return {
    getKey: () => key,
    async getBytes(offset, length, signal, etag) {
      // A shared cache holds another version's directories. This makes pmtiles drop them.
      if (etag && etag !== source.etag) throw new EtagMismatch(`Expected the ETag ${etag}.`);
      const bytes = await readSlice(file, offset, length, signal);
      // Only the header's length is a guess. pmtiles would pass a cut tile on as a whole one.
      if (offset > 0 && bytes.length < length) {
        throw new UnexpectedEofError(
          `Expected ${length} bytes at ${offset}, but ${bytes.length} were left. The archive is cut.`,
        );
      }
      return { data: bytes.buffer, etag: source.etag };
    },
  };
}
