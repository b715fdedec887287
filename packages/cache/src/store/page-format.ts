// The value that a page is stored as. docs/stored-cache.md describes it.
import type { PartStore } from '@core/ranges';
import type { OwnedBytes } from '@core/readseeker';

export const FORMAT_VERSION = 1;
/** A file is stored in pages of this size, each of which holds whichever of its bytes were read. */
export const PAGE_BYTES = 128 * 1024;

const SIGNATURE = asciiLine(`readseeker page ${FORMAT_VERSION}`);
const CHECKSUM_BYTES = 32;
const CONTENT_START = SIGNATURE.length + CHECKSUM_BYTES;
/** A run begins with its offset in the page and its length, as two big-endian 32-bit numbers. */
const RUN_HEADER_BYTES = 8;

/** Consecutive bytes of a page. `start` counts from the start of the page. */
export interface Run {
  readonly start: number;
  readonly bytes: Uint8Array;
}

export async function sha256(bytes: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes as OwnedBytes));
}

/** Takes `parts` as they are at the call. The key is in the value, so that a misplaced one shows. */
export async function encodePage(key: string, parts: PartStore): Promise<Uint8Array> {
  const label = asciiLine(key);
  const { ranges, byteLength } = parts;
  let position = CONTENT_START + label.length;
  const value = new Uint8Array(position + ranges.length * RUN_HEADER_BYTES + byteLength);
  const view = new DataView(value.buffer);
  value.set(SIGNATURE);
  value.set(label, CONTENT_START);
  for (const range of ranges) {
    const bytes = parts.extract(range) as Uint8Array;
    view.setUint32(position, range.start);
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
