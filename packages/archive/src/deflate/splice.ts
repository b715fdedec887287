// Makes a valid deflate stream (RFC 1951) of the blocks between two checkpoints. No I/O.
// Blocks start at any bit, and no inflater in JavaScript can be told to skip bits, so empty blocks
// are put in front until they end on the right one.
import { concat } from '../chunk-reader.js';
import type { StreamState } from './checkpoints.js';

/** Bits are written here in the order in which they are read, so numbers appear backwards. */
const EMPTY_FIXED_BLOCK = '0' + '10' + '0000000';
const LAST_EMPTY_BLOCK = `1${EMPTY_FIXED_BLOCK.slice(1)}`;
/** Its 95 bits are an odd number, which no run of fixed blocks has. */
const EMPTY_DYNAMIC_BLOCK = [
  '0 01', // Not the last block; dynamic codes.
  '10000 10000 1111', // There are 258 literal codes, 2 distance codes and 19 code length codes.
  `000 000 100 ${'000 '.repeat(14)} 100 000`, // Of the last kind, 18 and 1 get one bit each.
  '1 1111111 1 1101011', // 138 and 118 literals are unused.
  '0 0 0 0', // The other four codes get one bit each.
  '0', // The end of the block.
]
  .join('')
  .replaceAll(' ', '');

/** What to put before the bytes at a checkpoint's `input`. It inflates to nothing. */
export function leadIn({ bits, byte }: StreamState): Uint8Array {
  let text = bits % 2 === 1 ? EMPTY_DYNAMIC_BLOCK : '';
  while ((text.length + bits) % 8 !== 0) text += EMPTY_FIXED_BLOCK;
  return pack(text + unpack(byte).slice(8 - bits));
}

/** What to put in place of the byte before a checkpoint's `input`, to end the stream there. */
export function leadOut({ bits, byte }: StreamState): Uint8Array {
  return pack(unpack(byte).slice(0, 8 - bits) + LAST_EMPTY_BLOCK);
}

/** A block that inflates to `window`, for an inflater that takes no dictionary. */
export function storedBlock(window: Uint8Array): Uint8Array {
  const { length } = window;
  return concat([Uint8Array.of(0, length, length >> 8, ~length, ~length >> 8), window]);
}

function unpack(byte: number): string {
  return Array.from({ length: 8 }, (_, bit) => (byte >> bit) & 1).join('');
}

function pack(text: string): Uint8Array {
  const bytes = text.match(/.{1,8}/g) ?? [];
  return Uint8Array.from(bytes, (bits) => Number.parseInt(bits.split('').reverse().join(''), 2));
}
