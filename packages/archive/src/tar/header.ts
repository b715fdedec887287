// One 512-byte header of a V7, ustar or GNU tar. No I/O.
import { concat } from '../chunk-reader.js';
import { decodeLatin1, decodeUtf8 } from '../text.js';

export const BLOCK_BYTES = 512;

const CHECKSUM_START = 148;
const CHECKSUM_END = 156;
const SPACE = 0x20;
const SLASH = Uint8Array.of(0x2f);
const SPARSE_NUMBER_BYTES = 12;

/** A number that cannot be read is `NaN`. */
export interface Header {
  readonly name: Uint8Array;
  readonly mode: number;
  readonly size: number;
  /** In seconds. */
  readonly mtime: number;
  readonly typeFlag: string;
  readonly linkTarget: Uint8Array;
  /** For the type flag `S`: the size with the holes, and the start of the map. */
  readonly sparse: (MapPart & { size: number }) | undefined;
}

/** Part of the map of a GNU sparse member. */
export interface MapPart {
  /** The offset and the length of each run of data, in turn. */
  readonly numbers: number[];
  /** Whether a block with more of them follows. */
  readonly isExtended: boolean;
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
  const name = untilNul(field(0, 100));
  // GNU's magic ends in a space, and it keeps other things where ustar has the prefix.
  const prefix = untilNul(field(345, parseText(field(257, 6)) === 'ustar' ? 155 : 0));
  const typeFlag = parseText(field(156, 1)) || '0';
  return {
    name: concat(prefix.length > 0 ? [prefix, SLASH, name] : [name]),
    mode: parseNumber(field(100, 8)),
    size: parseNumber(field(124, 12)),
    mtime: parseNumber(field(136, 12)),
    typeFlag,
    linkTarget: untilNul(field(157, 100)),
    sparse:
      typeFlag === 'S'
        ? { size: parseNumber(field(483, 12)), ...parseMapPart(field(386, 97)) }
        : undefined,
  };
}

/** One of the blocks that continue a GNU sparse map. */
export function parseMapBlock(block: Uint8Array): MapPart {
  return parseMapPart(block.subarray(0, 505));
}

/** Numbers up to the first blank one, and in the last byte whether more follow. */
function parseMapPart(bytes: Uint8Array): MapPart {
  const numbers: number[] = [];
  for (let at = 0; at < bytes.length - 1 && bytes[at] !== 0; at += SPARSE_NUMBER_BYTES) {
    numbers.push(parseNumber(bytes.subarray(at, at + SPARSE_NUMBER_BYTES)));
  }
  return { numbers, isExtended: bytes.at(-1) !== 0 };
}

export function untilNul(field: Uint8Array): Uint8Array {
  const end = field.indexOf(0);
  return end < 0 ? field : field.subarray(0, end);
}

/** For keywords and numbers. Names are decoded by other rules. */
export function parseText(field: Uint8Array): string {
  const bytes = untilNul(field);
  return bytes.length === 0 ? '' : (decodeUtf8(bytes) ?? decodeLatin1(bytes));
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
