// LZMA where there is no thread to run it on: the whole entry is decoded in memory.
import type { ChunkReader } from '../../chunk-reader.js';
import { ArchiveLimitError } from '../../errors.js';
import type { Job } from '../decoder.js';
import { readProperties } from './properties.js';
import { runLzma } from './run.js';

export async function* decodeLzma(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { subject, size = 0, compressedSize = 0, maxHeldBytes = 0 } = job;
  if (Math.max(size, compressedSize) > maxHeldBytes) {
    throw new ArchiveLimitError(
      `${subject} is compressed with LZMA, which is decoded in memory in a browser or a bundle, ` +
        `and it is over the limit of ${maxHeldBytes} bytes. Raise \`maxEntryBytes\`.`,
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
  for (let chunk = decoded.shift(); chunk; chunk = decoded.shift()) yield chunk;
}
