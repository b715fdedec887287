import { NoContentLengthError, type Source } from '@core/readseeker/pure';

export interface AsyncBuffer {
  byteLength: number;
  slice(start: number, end?: number): Promise<ArrayBuffer>;
}

/** The `file` that hyparquet's functions take. */
export function toAsyncBuffer(source: Source): AsyncBuffer {
  const { size } = source;
  if (size === undefined) throw new NoContentLengthError('Parquet needs the size. Pass `size`.');
  return {
    byteLength: size,
    async slice(start, end = size) {
      const bytes = new Uint8Array(Math.min(end, size) - start);
      await source.readAt(bytes, start);
      return bytes.buffer;
    },
  };
}
