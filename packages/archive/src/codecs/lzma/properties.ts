import type { ChunkReader } from '../../chunk-reader.js';
import { UnsupportedArchiveError } from '../../errors.js';
import { uint16, uint32 } from '../../fields.js';
import { type Job, readExactly } from '../decoder.js';

/** A byte of parameters, and the size of the dictionary. */
const PROPERTIES_BYTES = 5;
/** The library keeps the dictionary in a plain array, which cannot be much longer. */
const MAX_DICTIONARY_BYTES = 64 * 1024 * 1024;

/** Reads what a zip has before LZMA data: a version, a length and the properties (APPNOTE 5.8.8). */
export async function readProperties(
  input: ChunkReader,
  { subject, size = 0 }: Job,
): Promise<Uint8Array> {
  const header = await readExactly(input, 4);
  if (uint16(header, 2) !== PROPERTIES_BYTES) throw new Error('the header is malformed');
  const properties = await readExactly(input, PROPERTIES_BYTES);
  // The dictionary grows no longer than the entry is.
  if (Math.min(uint32(properties, 1), size) > MAX_DICTIONARY_BYTES) {
    throw new UnsupportedArchiveError(
      `${subject} is compressed by LZMA with a dictionary of over 64 MiB, which is not supported.`,
    );
  }
  return properties;
}
