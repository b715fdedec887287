// `#zlib` for browsers, and whatever else has only the web's APIs.
import type { OwnedBytes } from '@core/readseeker';
import CRC32 from 'crc-32';
import { type ChunkReader, chunksOf } from '../chunk-reader.js';

/** A browser inflates all of a write at once, and deflate expands up to 1,032 times. */
const WRITE_BYTES = 16 * 1024;

export function crc32(bytes: Uint8Array, soFar = 0): number {
  return CRC32.buf(bytes, soFar) >>> 0;
}

export function inflate(input: ChunkReader): AsyncIterable<Uint8Array> {
  return decode(input, 'deflate-raw');
}

/** `gunzip` fails on anything after the first member, even padding. */
export const IS_GUNZIP_STRICT = true;

export function gunzip(input: ChunkReader): AsyncIterable<Uint8Array> {
  return decode(input, 'gzip');
}

/** The web has no synchronous inflater. */
export function inflateAtOnce(): undefined {
  return undefined;
}

function decode(input: ChunkReader, format: 'gzip' | 'deflate-raw'): AsyncIterable<Uint8Array> {
  const { readable, writable } = new DecompressionStream(format);
  const writer = writable.getWriter();
  const feed = async (): Promise<void> => {
    for (let piece = await input.next(WRITE_BYTES); piece; piece = await input.next(WRITE_BYTES)) {
      await writer.write(piece as OwnedBytes);
    }
    await writer.close();
  };
  // Why a write failed is for the output to say. The reader remembers a failure of its own.
  feed()
    .catch((error: unknown) => writer.abort(error))
    .catch(() => {});
  return chunksOf(readable);
}
