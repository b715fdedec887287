// LZMA where there is no thread to run it on: the whole entry is decoded in memory.
import type { ChunkReader } from '../../chunk-reader.js';
import { UnsupportedArchiveError } from '../../errors.js';
import type { Job } from '../decoder.js';
import { readProperties } from './properties.js';
import { runLzma } from './run.js';

const MAX_BYTES = 64 * 1024 * 1024;

export async function* decodeLzma(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { subject, size = 0, compressedSize = 0 } = job;
  if (Math.max(size, compressedSize) > MAX_BYTES) {
    throw new UnsupportedArchiveError(
      `${subject} is compressed with LZMA and is over 64 MiB, which can be read only in Node.`,
    );
  }
  const properties = await readProperties(input, job);
  const compressed: Uint8Array[] = [];
  for await (const chunk of input.take(Infinity)) compressed.push(chunk);
  const decoded: Uint8Array[] = [];
  runLzma(properties, size, {
    read: () => compressed.shift(),
    write: (chunk) => decoded.push(chunk),
  });
  yield* decoded;
}
