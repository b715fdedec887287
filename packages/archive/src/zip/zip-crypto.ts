// PKWARE's traditional cipher (APPNOTE 6.1), which `zip -e` writes. It is three numbers that each byte
// stirs. The libraries have it only behind streams, which cost ten times what a short entry does.
import type { ChunkReader } from '../chunk-reader.js';
import { readExactly } from '../codecs/decoder.js';
import { uint8 } from '../fields.js';
import { FLAGS, type ZipRecord } from './record.js';

const HEADER_BYTES = 12;
const CRC_POLYNOMIAL = 0xedb88320;
const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? CRC_POLYNOMIAL : 0);
  return crc;
});

/** Gives `undefined` if the password is wrong. One wrong password in 256 passes that check. */
export async function unlock(
  input: ChunkReader,
  { flags, dosTime, crc32 }: ZipRecord,
  password: Uint8Array,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const keys = new Keys(password);
  const header = keys.decrypt(await readExactly(input, HEADER_BYTES));
  // A writer that streams does not know the checksum yet, and uses the time.
  const check = flags & FLAGS.dataDescriptor ? (dosTime >>> 8) & 0xff : crc32 >>> 24;
  if (header.at(-1) !== check) return undefined;
  return (async function* () {
    for await (const chunk of input.take(Infinity)) yield keys.decrypt(chunk);
  })();
}

class Keys {
  #key0 = 0x12345678;
  #key1 = 0x23456789;
  #key2 = 0x34567890;

  constructor(password: Uint8Array) {
    for (const byte of password) this.#update(byte);
  }

  decrypt(encrypted: Uint8Array): Uint8Array {
    const plain = new Uint8Array(encrypted.length);
    for (let at = 0; at < plain.length; at++) {
      const seed = (this.#key2 & 0xffff) | 2;
      const byte = (uint8(encrypted, at) ^ (Math.imul(seed, seed ^ 1) >>> 8)) & 0xff;
      plain[at] = byte;
      this.#update(byte);
    }
    return plain;
  }

  #update(byte: number): void {
    this.#key0 = crcStep(this.#key0, byte);
    this.#key1 = (Math.imul(this.#key1 + (this.#key0 & 0xff), 134_775_813) + 1) | 0;
    this.#key2 = crcStep(this.#key2, this.#key1 >>> 24);
  }
}

function crcStep(crc: number, byte: number): number {
  return (crc >>> 8) ^ (CRC_TABLE[(crc ^ byte) & 0xff] ?? 0);
}
