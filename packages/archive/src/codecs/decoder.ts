// What every decoder provides. The decoding itself is always the platform's or a library's.
import type { ChunkReader } from '../chunk-reader.js';

export interface Job {
  /** What is being decompressed, as the start of a sentence. */
  readonly subject: string;
  /** A zip states both of these, and a tar neither. */
  readonly size?: number;
  readonly compressedSize?: number;
}

/** Decodes no faster than the result is read. Any error but one of our own classes means bad data. */
export type Decoder = (input: ChunkReader, job: Job) => AsyncIterable<Uint8Array>;

/** Zlib's words for data that stops early, which the other decoders use too. */
export const UNEXPECTED_END = 'unexpected end of file';

export async function readExactly(input: ChunkReader, length: number): Promise<Uint8Array> {
  const bytes = await input.read(length);
  if (bytes.length < length) throw new Error(UNEXPECTED_END);
  return bytes;
}

/** Skips the zeros that pad a stream, and tells whether more data follows them. */
export async function skipPadding(input: ChunkReader): Promise<boolean> {
  for (let bytes = await input.peek(); bytes; bytes = await input.peek()) {
    const zeros = bytes.findIndex((byte) => byte !== 0);
    await input.skip(zeros < 0 ? bytes.length : zeros);
    if (zeros >= 0) return true;
  }
  return false;
}
