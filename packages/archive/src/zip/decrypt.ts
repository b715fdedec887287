import { ChunkReader, type Chunks } from '../chunk-reader.js';
import { UnsupportedArchiveError } from '../errors.js';
import type { Cipher } from './methods.js';
import type { ZipRecord } from './record.js';

/** A cipher is loaded only when an entry needs it. */
const CIPHERS = {
  ZipCrypto: () => import('./zip-crypto.js'),
  AES: () => import('./aes.js'),
};

interface Decryption {
  /** Quoted for a message. */
  readonly name: string;
  readonly record: ZipRecord;
  readonly cipher: Cipher;
  readonly password: string;
  readonly damaged: (cause: unknown) => Error;
}

/** An entry's data, decrypted and still compressed. An error of `data` comes through as it is. */
export async function* decrypt(
  data: Chunks,
  { name, record, cipher, password, damaged }: Decryption,
): AsyncIterable<Uint8Array> {
  const { unlock } = await CIPHERS[cipher]();
  const input = new ChunkReader(data);
  try {
    const plain = await unlock(input, record, new TextEncoder().encode(password));
    if (plain) return yield* plain;
  } catch (cause) {
    input.throwIfFailed();
    throw damaged(cause);
  }
  throw new UnsupportedArchiveError(`The password for ${name} is wrong.`, {
    reason: 'wrong-password',
  });
}
