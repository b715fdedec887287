import { asBytes } from '../arguments.js';
import type { Bytes, OpenSource } from '../source.js';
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
