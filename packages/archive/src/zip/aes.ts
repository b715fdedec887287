// WinZip's AES (APPNOTE appendix E): a salt, a check of the password, the data in counter mode, and an
// HMAC of that. Its counter is little-endian, unlike that of any library, so the blocks are counted here.
import { ecb } from '@noble/ciphers/aes.js';
import { equalBytes } from '@noble/ciphers/utils.js';
import { hmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import type { ChunkReader } from '../chunk-reader.js';
import { readExactly } from '../codecs/decoder.js';
import { uint8 } from '../fields.js';
import { aesKeyBytesOf } from './methods.js';
import type { ZipRecord } from './record.js';

const ITERATIONS = 1000;
const CHECK_BYTES = 2;
const HMAC_BYTES = 10;
const BLOCK_BYTES = 16;
const PIECE_BYTES = 4096 * BLOCK_BYTES;

/** Gives `undefined` if the password is wrong. The data is authenticated after its last chunk. */
export async function unlock(
  input: ChunkReader,
  record: ZipRecord,
  password: Uint8Array,
): Promise<AsyncIterable<Uint8Array> | undefined> {
  const keyBytes = aesKeyBytesOf(record);
  const salt = await readExactly(input, keyBytes / 2);
  const keys = await deriveKeys(password, salt, 2 * keyBytes + CHECK_BYTES);
  const check = await readExactly(input, CHECK_BYTES);
  if (!equalBytes(check, keys.subarray(-CHECK_BYTES))) return undefined;
  const length = record.compressedSize - input.position - HMAC_BYTES;
  return decrypt(input, length, keys.slice(0, keyBytes), keys.slice(keyBytes, 2 * keyBytes));
}

async function* decrypt(
  input: ChunkReader,
  length: number,
  key: Uint8Array,
  hmacKey: Uint8Array,
): AsyncIterable<Uint8Array> {
  const code = hmac.create(sha1, hmacKey);
  for (let done = 0; done < length; done += PIECE_BYTES) {
    const piece = await readExactly(input, Math.min(PIECE_BYTES, length - done));
    code.update(piece);
    const stream = keyStream(key, done / BLOCK_BYTES, Math.ceil(piece.length / BLOCK_BYTES));
    for (let at = 0; at < piece.length; at++) piece[at] = uint8(piece, at) ^ uint8(stream, at);
    yield piece;
  }
  const stated = await readExactly(input, HMAC_BYTES);
  if (!equalBytes(stated, code.digest().subarray(0, HMAC_BYTES))) {
    throw new Error('the authentication code is wrong');
  }
}

/** `count` blocks of it, after the first `skipped`. */
function keyStream(key: Uint8Array, skipped: number, count: number): Uint8Array {
  const counters = new DataView(new ArrayBuffer(count * BLOCK_BYTES));
  for (let block = 0; block < count; block++) {
    const counter = skipped + block + 1;
    counters.setUint32(block * BLOCK_BYTES, counter % 2 ** 32, true);
    counters.setUint32(block * BLOCK_BYTES + 4, Math.floor(counter / 2 ** 32), true);
  }
  return ecb(key, { disablePadding: true }).encrypt(new Uint8Array(counters.buffer));
}

/** The platform is several times faster, but a page that came over plain HTTP lacks `crypto.subtle`. */
async function deriveKeys(
  password: Uint8Array,
  salt: Uint8Array,
  length: number,
): Promise<Uint8Array> {
  const subtle = globalThis.crypto?.subtle;
  if (!subtle) return pbkdf2(sha1, password, salt, { c: ITERATIONS, dkLen: length });
  const key = await subtle.importKey('raw', password.slice(), 'PBKDF2', false, ['deriveBits']);
  const algorithm = { name: 'PBKDF2', hash: 'SHA-1', salt: salt.slice(), iterations: ITERATIONS };
  return new Uint8Array(await subtle.deriveBits(algorithm, key, 8 * length));
}
