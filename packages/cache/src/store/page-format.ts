// The value that a page is stored as. docs/stored-cache.md describes it.
import type { OwnedBytes } from '@core/readseeker';
import type { Run } from './page.js';

export const FORMAT_VERSION = 1;
/** A file is stored in pages of this size, each of which holds whichever of its bytes were read. */
export const PAGE_BYTES = 128 * 1024;

const SIGNATURE = asciiLine(`readseeker page ${FORMAT_VERSION}`);
const CHECKSUM_BYTES = 32;
const CONTENT_START = SIGNATURE.length + CHECKSUM_BYTES;
/** A run begins with its offset in the page and its length, as two big-endian 32-bit numbers. */
const RUN_HEADER_BYTES = 8;

export async function sha256(bytes: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as OwnedBytes));
}

/** The key is in the value, so that a misplaced one shows. */
export async function encodePage(key: string, runs: readonly Run[]): Promise<Uint8Array> {
  const label = asciiLine(key);
  let position = CONTENT_START + label.length;
  const length = runs.reduce((sum, { bytes }) => sum + RUN_HEADER_BYTES + bytes.length, position);
  const value = new Uint8Array(length);
  const view = new DataView(value.buffer);
  value.set(SIGNATURE);
  value.set(label, CONTENT_START);
  for (const { start, bytes } of runs) {
    view.setUint32(position, start);
    view.setUint32(position + 4, bytes.length);
    value.set(bytes, position + RUN_HEADER_BYTES);
    position += RUN_HEADER_BYTES + bytes.length;
  }
  value.set(await sha256(value.subarray(CONTENT_START)), SIGNATURE.length);
  return value;
}

/** Throws unless `value` is exactly what `encodePage` made for `key`. */
export async function decodePage(key: string, value: Uint8Array): Promise<Run[]> {
  if (!holdsAt(value, 0, SIGNATURE))
    throw new Error('it is not in a format that this version reads');
  const checksum = await sha256(value.subarray(CONTENT_START));
  if (!holdsAt(value, SIGNATURE.length, checksum)) throw new Error('its checksum does not match');
  const label = asciiLine(key);
  if (!holdsAt(value, CONTENT_START, label)) throw new Error('it belongs under another key');

  const view = new DataView(value.buffer, value.byteOffset, value.length);
  const runs: Run[] = [];
  for (let position = CONTENT_START + label.length; position < value.length; ) {
    const start = view.getUint32(position);
    const length = view.getUint32(position + 4);
    position += RUN_HEADER_BYTES + length;
    if (length === 0 || position > value.length || start + length > PAGE_BYTES) {
      throw new Error('a run of its bytes is out of bounds');
    }
    runs.push({ start, bytes: value.subarray(position - length, position) });
  }
  return runs;
}

function asciiLine(text: string): Uint8Array {
  return Uint8Array.from(`${text}\n`, (character) => character.charCodeAt(0));
}

function holdsAt(value: Uint8Array, offset: number, expected: Uint8Array): boolean {
  return expected.every((byte, index) => value[offset + index] === byte);
}
