// Wrappers that change every byte, each by overriding just one way of reading.
import { type ReadOptions, SourceWrapper } from '@core/readseeker';

/** Changes `bytes`, which stand at `start` in the file, in place. */
export function mask(bytes: Uint8Array, start: number): Uint8Array {
  const first = start % 255;
  for (let index = 0; index < bytes.length; index++) {
    bytes[index] = (bytes[index] ?? 0) ^ (1 + ((first + index) % 255));
  }
  return bytes;
}

export class MaskedChunks extends SourceWrapper {
  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    for await (const chunk of super.chunks(start, end, signal)) {
      const { length } = chunk;
      yield mask(chunk, start);
      start += length;
    }
  }
}

export class MaskedAt extends SourceWrapper {
  override async readAt(
    buffer: Uint8Array,
    offset: number,
    options?: ReadOptions,
  ): Promise<number> {
    const count = await super.readAt(buffer, offset, options);
    mask(buffer.subarray(0, count), offset);
    return count;
  }
}
