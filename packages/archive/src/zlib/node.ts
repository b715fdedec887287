// `#zlib` for Node, Bun and Deno, whose DecompressionStream is slow to start. web.ts has the same exports.
import { constants, crc32, createInflateRaw, inflateRawSync } from 'node:zlib';
import type { ChunkReader } from '../chunk-reader.js';
import type { Job } from '../codecs/decoder.js';
import {
  type GzipHeader,
  MAX_BGZF_BYTES,
  readGzipHeader,
  readGzipTrailer,
  TRAILER_BYTES,
} from '../deflate/gzip-header.js';

export { crc32 };

/** Each chunk is a trip to the thread pool, so they are longer than the default 16 KiB. */
const OPTIONS = { chunkSize: 64 * 1024 };

/** Inflates one deflate stream, and takes no byte of `input` beyond its end. */
export async function* inflate(input: ChunkReader): AsyncIterable<Uint8Array> {
  const stream = createInflateRaw(OPTIONS);
  const write = (bytes: Uint8Array): Promise<void> =>
    new Promise((resolve) => {
      // Bad data never calls back, and only closes the stream.
      stream.once('close', resolve).write(bytes, () => {
        stream.off('close', resolve);
        resolve();
      });
    });
  const feed = async (): Promise<void> => {
    for (let bytes = await input.peek(); bytes; bytes = await input.peek()) {
      const before = stream.bytesWritten;
      await write(bytes);
      const taken = stream.bytesWritten - before;
      await input.skip(taken);
      if (taken < bytes.length) break;
    }
    stream.end();
  };
  // The reader remembers its failure, for the caller to throw again.
  const fed = feed().catch(() => stream.destroy());
  try {
    yield* stream;
    await fed;
  } finally {
    stream.destroy();
  }
}

export const IS_GUNZIP_STRICT: boolean = false;

/** Node's own gunzip fails on bytes after the last member, and loses content with that failure. */
export async function* gunzip(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  let header = await readGzipHeader(input);
  if (typeof header === 'string') throw new Error('incorrect header check');
  for (; typeof header !== 'string'; header = await readGzipHeader(input)) {
    let crc = 0;
    let length = 0;
    for await (const chunk of (await inflateBlock(input, header)) ?? inflate(input)) {
      crc = crc32(chunk, crc);
      length += chunk.length;
      yield chunk;
    }
    const stated = await readGzipTrailer(input);
    if (stated.crc !== crc) throw new Error('incorrect data check');
    if (stated.length !== length % 2 ** 32) throw new Error('incorrect length check');
  }
  if (header === 'other data') job.onTrailingData?.();
}

/** A block of BGZF states its size and is short, so it needs no stream. */
async function inflateBlock(
  input: ChunkReader,
  { end }: GzipHeader,
): Promise<[Uint8Array] | undefined> {
  if (end === undefined) return undefined;
  const data = await input.read(end - TRAILER_BYTES - input.position);
  const content = inflateAtOnce(data, MAX_BGZF_BYTES);
  if (!content) input.unread(data);
  return content && [content];
}

/** A short cut for short data. `undefined` leaves it, and any fault in it, to `inflate`. */
export function inflateAtOnce(data: Uint8Array, maxBytes: number): Uint8Array | undefined {
  try {
    // With room to spare in one chunk, no second is allocated and nothing is joined.
    const chunkSize = maxBytes + constants.Z_MIN_CHUNK;
    return inflateRawSync(data, { chunkSize, maxOutputLength: Math.max(1, maxBytes) });
  } catch {
    return undefined;
  }
}
