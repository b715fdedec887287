import type { Source } from '@core/readseeker/pure';
import type { GeoTIFF } from 'geotiff';
import { planned, readSlice } from './read.js';

/** The source that `GeoTIFF.fromSource` takes. geotiff guesses lengths, so a slice may be short. */
export function toGeotiffSource(source: Source): GeoTIFF['source'] {
  const file = planned(source);
  const fetchSlice: GeoTIFF['source']['fetchSlice'] = async ({ offset, length }, signal) => {
    const bytes = await readSlice(file, offset, length, signal);
    return { offset, length: bytes.length, data: bytes.buffer };
  };
  return {
    fetchSlice,
    fetch: (slices, signal) =>
      Promise.all(slices.map(async (slice) => (await fetchSlice(slice, signal)).data)),
    get fileSize() {
      return source.size ?? null;
    },
    async close() {},
  };
}
