// For browsers, and whatever else has only the web's APIs.
import type { OwnedBytes } from '@core/readseeker';
import CRC32 from 'crc-32';
import type { Format, Inflater } from './inflater.js';

/** A browser inflates all of a write at once, and deflate expands up to 1,032 times. */
const WRITE_BYTES = 16 * 1024;

export function crc32(bytes: Uint8Array, soFar = 0): number {
  return CRC32.buf(bytes, soFar) >>> 0;
}

export function createInflater(format: Format): Inflater {
  const { readable, writable } = new DecompressionStream(format);
  const reader = readable.getReader();
  const writer = writable.getWriter();
  // Safari cannot iterate over a stream.
  async function* output(): AsyncIterable<Uint8Array> {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  }
  return {
    output: output(),
    async write(chunk) {
      for (let offset = 0; offset < chunk.length; offset += WRITE_BYTES) {
        await writer.write(chunk.subarray(offset, offset + WRITE_BYTES) as OwnedBytes);
      }
    },
    end: () => void writer.close().catch(() => {}),
    destroy: () => void reader.cancel().catch(() => {}),
  };
}

/** The web has no synchronous inflater. */
export function inflateAtOnce(): undefined {
  return undefined;
}
