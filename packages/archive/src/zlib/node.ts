// For Node, Bun and Deno. Their DecompressionStream is slow to start, and differs from version to
// version on whether gzip may be padded or come in several members.
import { constants, createGunzip, createInflateRaw, inflateRawSync } from 'node:zlib';
import type { Format, Inflater } from './inflater.js';

export { crc32 } from 'node:zlib';

/** Each chunk is a trip to the thread pool, so they are longer than the default 16 KiB. */
const OPTIONS = { chunkSize: 64 * 1024 };

export function createInflater(format: Format): Inflater {
  const stream = format === 'gzip' ? createGunzip(OPTIONS) : createInflateRaw(OPTIONS);
  // The error reaches whoever reads `output`, but must not be unhandled before that.
  stream.on('error', () => {});
  return {
    output: stream,
    write: (chunk) =>
      new Promise((resolve, reject) => {
        // Bad data never calls back, and only closes the stream.
        stream.once('close', reject).write(chunk, (error) => {
          stream.off('close', reject);
          if (error) reject(error);
          else resolve();
        });
      }),
    end: () => void stream.end(),
    destroy: () => void stream.destroy(),
  };
}

/** A short cut for short data. `undefined` leaves it, and any fault in it, to an `Inflater`. */
export function inflateAtOnce(data: Uint8Array, maxBytes: number): Uint8Array | undefined {
  try {
    // With room to spare in one chunk, no second is allocated and nothing is joined.
    const chunkSize = maxBytes + constants.Z_MIN_CHUNK;
    return inflateRawSync(data, { chunkSize, maxOutputLength: Math.max(1, maxBytes) });
  } catch {
    return undefined;
  }
}
