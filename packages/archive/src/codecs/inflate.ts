import { createInflater } from '#zlib';
import type { ChunkReader } from '../chunk-reader.js';
import type { Format } from '../zlib/inflater.js';

export async function* inflate(input: ChunkReader, format: Format): AsyncIterable<Uint8Array> {
  const inflater = createInflater(format);
  const feed = async (): Promise<void> => {
    for await (const chunk of input.take(Infinity)) {
      // Why a write failed is for the output to say.
      if (await inflater.write(chunk).catch(() => true)) return;
    }
    inflater.end();
  };
  // The reader remembers its failure, and throws it again when the output has ended.
  feed().catch(() => inflater.destroy());
  try {
    yield* inflater.output;
  } finally {
    inflater.destroy();
  }
}
