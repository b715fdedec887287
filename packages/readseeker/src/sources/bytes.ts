import { asBytes, clampRange } from '../arguments.js';
import { InvalidRangeError } from '../errors.js';
import type { Bytes, Offset, OpenSource, ReadOptions, Source } from '../source.js';
import { BaseSource } from './base-source.js';

const CHUNK_BYTES = 64 * 1024;

/** Copies `bytes` out in chunks, so that a caller who changes one cannot change the original. */
export function* copyInChunks(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES) {
    yield new Uint8Array(bytes.subarray(offset, offset + CHUNK_BYTES));
  }
}

class BytesSource extends BaseSource {
  readonly size: number;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super();
    this.size = bytes.length;
    this.#bytes = bytes;
  }

  protected chunks(start: number, end: number): Iterable<Uint8Array> {
    return copyInChunks(this.#bytes.subarray(start, end));
  }
}

/** A source over bytes in memory. It keeps `bytes` itself, so leave them unchanged. */
export function fromBytes(bytes: Bytes): OpenSource {
  return new BytesSource(asBytes(bytes, 'bytes'));
}

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it. */
export type OwnedBytes = ReturnType<Uint8Array['slice']>;

/** The bytes of a range, clamped to the file, in an `ArrayBuffer` of exactly their length. */
export async function readBytes(
  source: Source,
  start: Offset,
  end?: Offset,
  options?: ReadOptions,
): Promise<OwnedBytes> {
  const range = clampRange(start, end, source.size);
  if (source.size === undefined) return join(source.range(range.start, range.end, options));

  const bytes = allocate(range.end - range.start);
  const count = await source.readAt(bytes, range.start, options);
  return count < bytes.length ? bytes.slice(0, count) : bytes;
}

async function join(chunks: AsyncIterable<Uint8Array>): Promise<OwnedBytes> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);

  const bytes = allocate(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

function allocate(length: number): OwnedBytes {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    const message = `${length} bytes do not fit in one buffer. Stream them with \`range\` instead.`;
    throw new InvalidRangeError(message, { cause });
  }
}
