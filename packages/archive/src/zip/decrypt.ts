import { ChunkReader, type Chunks } from '../chunk-reader.js';
import { ERR_INVALID_PASSWORD, readWithZipJs } from '../codecs/zip-js.js';
import { UnsupportedArchiveError } from '../errors.js';
import { aesFieldOf } from './methods.js';
import type { ZipRecord } from './record.js';

interface Decryption {
  /** Quoted for a message. */
  readonly name: string;
  readonly record: ZipRecord;
  readonly password: string;
  readonly damaged: (cause: unknown) => Error;
}

/** An entry's data, decrypted and still compressed. AES is authenticated after the last chunk. */
export async function* decrypt(
  data: Chunks,
  { name, record, password, damaged }: Decryption,
): AsyncIterable<Uint8Array> {
  const input = new ChunkReader(data);
  const rawPassword = new TextEncoder().encode(password);
  try {
    const entry = { ...record, field: aesFieldOf(record) };
    yield* readWithZipJs(input, entry, { rawPassword, passThrough: 'compressed' });
  } catch (cause) {
    input.throwIfFailed();
    if (!(cause instanceof Error && cause.message === ERR_INVALID_PASSWORD)) throw damaged(cause);
    throw new UnsupportedArchiveError(`The password for ${name} is wrong.`, {
      reason: 'wrong-password',
    });
  }
}
