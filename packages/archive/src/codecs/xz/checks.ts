import { createCRC64, createSHA256 } from 'hash-wasm';
import { crc32 } from '#zlib';
import { encodeUint32 } from './records.js';

/** What a stream verifies the content of each block by. */
export interface Check {
  init(): void;
  update(chunk: Uint8Array): void;
  /** As xz stores it. */
  digest(): Uint8Array;
}

/** By the stream's flags, read as a little-endian number. */
const CHECKS: Record<number, () => Check | Promise<Check>> = {
  0x0000: () => ({ init() {}, update() {}, digest: () => new Uint8Array(0) }),
  0x0100: () => {
    let crc = 0;
    return {
      init: () => (crc = 0),
      update: (chunk) => (crc = crc32(chunk, crc)),
      digest: () => encodeUint32(crc),
    };
  },
  0x0400: async () => {
    const hash = await createCRC64();
    return { ...hash, digest: () => hash.digest('binary').reverse() };
  },
  0x0a00: async () => {
    const hash = await createSHA256();
    return { ...hash, digest: () => hash.digest('binary') };
  },
};

/** `undefined` for a check that the format only reserves. */
export async function checkOf(flags: number): Promise<Check | undefined> {
  return CHECKS[flags]?.();
}
