// One 512-byte header of a V7, ustar or GNU tar. No I/O.
import { decodeLatin1, decodeUtf8 } from '../text.js';

export const BLOCK_BYTES = 512;

const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
const SPACE = 0x20;

/** A number that cannot be read is `NaN`. */
export interface Header {
  readonly name: string;
  readonly mode: number;
  readonly size: number;
  /** In seconds. */
  readonly mtime: number;
  readonly typeFlag: string;
  readonly linkTarget: string;
  /** For the type flag `S`: the size with the holes, and whether blocks of the map follow. */
  readonly sparse: { size: number; isExtended: boolean } | undefined;
}

export function isZeros(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}

/** Whether `bytes` start with a block whose checksum is right. V7 has no magic number to go by. */
export function isHeader(bytes: Uint8Array): boolean {
  if (bytes.length < BLOCK_BYTES) return false;
  let sum = 0;
  let highBytes = 0;
  for (let index = 0; index < BLOCK_BYTES; index++) {
    const byte = index >= CHECKSUM_START && index < CHECKSUM_END ? SPACE : (bytes[index] ?? 0);
    sum += byte;
    highBytes += byte >> 7;
  }
  const stated = parseNumber(bytes.subarray(CHECKSUM_START, CHECKSUM_END));
  // Old Sun and HP tars added the bytes up as signed.
  return stated === sum || (stated > 0 && stated === sum - 256 * highBytes);
}

export function hasMagic(block: Uint8Array): boolean {
  return parseText(block.subarray(257, 262)) === 'ustar';
}

export function parseHeader(block: Uint8Array): Header {
  const field = (start: number, length: number): Uint8Array =>
    block.subarray(start, start + length);
  const name = parseText(field(0, 100));
  // GNU's magic ends in a space, and it keeps other things where ustar has the prefix.
  const prefix = parseText(field(257, 6)) === 'ustar' ? parseText(field(345, 155)) : '';
  const typeFlag = parseText(field(156, 1)) || '0';
  return {
    name: prefix ? `${prefix}/${name}` : name,
    mode: parseNumber(field(100, 8)),
    size: parseNumber(field(124, 12)),
    mtime: parseNumber(field(136, 12)),
    typeFlag,
    linkTarget: parseText(field(157, 100)),
    sparse:
      typeFlag === 'S'
        ? { size: parseNumber(field(483, 12)), isExtended: block[482] !== 0 }
        : undefined,
  };
}

/** Whether another block of a GNU sparse map follows this one. */
export function continuesSparseMap(block: Uint8Array): boolean {
  return block[504] !== 0;
}

/** Text up to the first NUL. A tar states no encoding; Latin-1 at least keeps other names apart. */
export function parseText(field: Uint8Array): string {
  const end = field.indexOf(0);
  if (end === 0) return '';
  const bytes = end < 0 ? field : field.subarray(0, end);
  return decodeUtf8(bytes) ?? decodeLatin1(bytes);
}

/** Octal text; or, when the top bit is set, GNU's base 256 in two's complement. */
function parseNumber(field: Uint8Array): number {
  if ((field[0] ?? 0) & 0x80) {
    const bits = field.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
    return Number(BigInt.asIntN(field.length * 8 - 1, bits));
  }
  const text = parseText(field).trim();
  return /^[0-7]*$/.test(text) ? Number.parseInt(`0${text}`, 8) : Number.NaN;
}
