// Writes the records of xz, both to check a stream's end and to wrap data for the library. No I/O.
import { crc32 } from '#zlib';
import { concat } from '../../chunk-reader.js';

export const HEADER_MAGIC = Uint8Array.of(0xfd, 0x37, 0x7a, 0x58, 0x5a, 0);
const FOOTER_MAGIC = Uint8Array.of(0x59, 0x5a);
export const LZMA2_FILTER = 0x21;

export interface BlockSizes {
  /** Of the header, the data and the check. */
  readonly unpaddedSize: number;
  /** Of the content. */
  readonly size: number;
}

/** The index and the footer of a stream. It takes a few bytes for each block. */
export class StreamEnd {
  readonly #flags: Uint8Array;
  readonly #records: number[] = [];
  #count = 0;

  constructor(flags: Uint8Array) {
    this.#flags = flags;
  }

  add({ unpaddedSize, size }: BlockSizes): void {
    this.#records.push(...encodeNumber(unpaddedSize), ...encodeNumber(size));
    this.#count++;
  }

  bytes(): Uint8Array {
    const fields = Uint8Array.from([0, ...encodeNumber(this.#count), ...this.#records]);
    const index = withCrc(concat([fields, paddingAfter(fields.length)]));
    const footer = concat([encodeUint32(index.length / 4 - 1), this.#flags]);
    return concat([index, encodeUint32(crc32(footer)), footer, FOOTER_MAGIC]);
  }
}

export function withCrc(fields: Uint8Array): Uint8Array {
  return concat([fields, encodeUint32(crc32(fields))]);
}

/** The zeros that make `length` a multiple of four. */
export function paddingAfter(length: number): Uint8Array {
  return new Uint8Array((4 - (length % 4)) % 4);
}

export function encodeUint32(value: number): Uint8Array {
  return Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);
}

function encodeNumber(value: number): number[] {
  return value < 0x80
    ? [value]
    : [0x80 | (value % 0x80), ...encodeNumber(Math.floor(value / 0x80))];
}
