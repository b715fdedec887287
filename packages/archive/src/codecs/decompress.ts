import { ReadSeekerError } from '@core/readseeker';
import { gunzip, inflate } from '#zlib';
import { ChunkReader, type Chunks } from '../chunk-reader.js';
import { UnsupportedArchiveError } from '../errors.js';
import { Pacer } from '../pacer.js';
import type { Decoder, Job } from './decoder.js';

export type Codec = 'deflate' | 'gzip' | 'Deflate64' | 'bzip2' | 'LZMA' | 'xz' | 'zstd';

/** A library is loaded only when an archive needs it. */
const LOADERS: Record<Codec, () => Decoder | Promise<Decoder>> = {
  deflate: () => inflate,
  gzip: () => gunzip,
  Deflate64: async () => (await import('./zip-js.js')).decodeDeflate64,
  bzip2: async () => (await import('./bzip2.js')).decodeBzip2,
  LZMA: async () => (await import('#lzma')).decodeLzma,
  xz: async () => (await import('./xz/stream.js')).decodeXz,
  zstd: async () => (await import('./zstd.js')).decodeZstd,
};

/**
 * Decompresses `data` no faster than the result is read. An error of `data` comes through as it is,
 * and `damaged` words the decoder's. The caller frees the request behind `data`.
 */
export async function* decompress(
  codec: Codec,
  data: Chunks,
  job: Job & { damaged: (cause: unknown) => Error },
): AsyncIterable<Uint8Array> {
  const decode = await LOADERS[codec]();
  const input = new ChunkReader(data);
  try {
    // A few bytes at hand may hold gigabytes, and no timer would fire while those are decoded.
    const pacer = new Pacer();
    for await (const chunk of decode(input, job)) {
      yield chunk;
      if (pacer.isDue) await pacer.pause(job.signal);
    }
    // A decoder may stop short of the end, where an encrypted entry is authenticated.
    await input.skip(Infinity);
  } catch (cause) {
    input.throwIfFailed();
    job.signal?.throwIfAborted();
    if (cause instanceof Error && cause.name === 'CompileError') {
      const message = `${job.subject} is compressed with ${codec}, which needs WebAssembly, and that is forbidden here.`;
      throw new UnsupportedArchiveError(message, { cause });
    }
    throw cause instanceof ReadSeekerError ? cause : job.damaged(cause);
  } finally {
    // This waits for a read in flight, which only the caller can abort.
    input.close().catch(() => {});
  }
}
