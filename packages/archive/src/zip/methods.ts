// What an entry's record says of its compression and encryption. No I/O.
import type { Codec } from '../codecs/decompress.js';
import { UnsupportedArchiveError } from '../errors.js';
import { uint8, uint16 } from '../fields.js';
import { quote } from '../text.js';
import { extraField, FLAGS, type ZipRecord } from './record.js';

const STORED = 0;
const CODECS: Record<number, Codec> = {
  8: 'deflate',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  // Zstd's number until 2020.
  20: 'zstd',
  93: 'zstd',
  95: 'xz',
};
const REFUSED: Record<number, string> = {
  1: 'Shrink',
  2: 'Reduce',
  3: 'Reduce',
  4: 'Reduce',
  5: 'Reduce',
  6: 'Implode',
  10: 'Implode',
  96: 'JPEG recompression',
  97: 'WavPack',
  98: 'PPMd',
};

/** WinZip's AES takes the place of the method, and has the real one in an extra field. */
const AES_METHOD = 99;
const AES_FIELD = 0x9901;
/** This version of it has an authentication code in place of the CRC-32. */
const AE_2 = 2;
/** How the field states keys of 128, 192 and 256 bits. */
const AES_STRENGTHS = new Set([1, 2, 3]);

export interface Method {
  /** `undefined` if the entry is stored. */
  readonly codec: Codec | undefined;
  readonly cipher: 'ZipCrypto' | 'AES' | undefined;
  readonly hasCrc32: boolean;
}

/** Throws if the entry cannot be read. */
export function methodOf(name: string, record: ZipRecord): Method {
  const { method, flags, extra } = record;
  if (!(flags & FLAGS.encrypted)) {
    return { codec: codecOf(name, method), cipher: undefined, hasCrc32: true };
  }
  const aes = extraField(extra, AES_FIELD);
  const isKnown = aes
    ? method === AES_METHOD && AES_STRENGTHS.has(uint8(aes, 4))
    : method !== AES_METHOD;
  if (flags & FLAGS.strongEncryption || !isKnown) {
    throw new UnsupportedArchiveError(
      `${quote(name)} is encrypted in a way that is not supported. ZipCrypto and WinZip's AES are.`,
    );
  }
  if (!aes) return { codec: codecOf(name, method), cipher: 'ZipCrypto', hasCrc32: true };
  return { codec: codecOf(name, uint16(aes, 5)), cipher: 'AES', hasCrc32: uint16(aes, 0) !== AE_2 };
}

/** For a listing, so it never throws. */
export function methodNameOf({ method, extra }: ZipRecord): string {
  const aes = method === AES_METHOD ? extraField(extra, AES_FIELD) : undefined;
  const number = aes ? uint16(aes, 5) : method;
  return number === STORED ? 'stored' : (CODECS[number] ?? REFUSED[number] ?? `method ${number}`);
}

/** The part of the extra fields that decrypting needs. */
export function aesFieldOf({ extra }: ZipRecord): { id: number; data: Uint8Array } | undefined {
  const data = extraField(extra, AES_FIELD);
  return data && { id: AES_FIELD, data };
}

function codecOf(name: string, method: number): Codec | undefined {
  if (method === STORED || method in CODECS) return CODECS[method];
  throw new UnsupportedArchiveError(
    `${quote(name)} is compressed with ${REFUSED[method] ?? 'an unknown method'} ` +
      `(method ${method}), which is not supported.`,
  );
}
