// The library's decoder runs from start to end in one call, and cannot wait for input or for a reader.
import lzma from 'js-lzma';
import { uint8, uint16, uint32 } from '../../fields.js';
import { ByteSink } from '../byte-sink.js';
import { MAX_WINDOW_BYTES, UNEXPECTED_END } from '../decoder.js';

/** A version, the length of the properties, and the properties (APPNOTE 5.8.8). */
const HEADER_BYTES = 9;
const PROPERTIES_BYTES = 5;

export interface LzmaStreams {
  /** The next input, or `undefined` at its end. */
  read(): Uint8Array | undefined;
  write(chunk: Uint8Array): void;
}

/** Decodes the data of a zip entry of `size` bytes. */
export function runLzma(size: number, streams: LzmaStreams): void {
  const input = byteReader(() => streams.read());
  const header = Uint8Array.from({ length: HEADER_BYTES }, input.readByte);
  if (uint16(header, 2) !== PROPERTIES_BYTES) throw new Error('the header is malformed');
  // No match can lie further back than the entry is long.
  const windowBytes = Math.min(uint32(header, 5), size);
  if (windowBytes > MAX_WINDOW_BYTES)
    throw new Error('the dictionary is over the limit of 128 MiB');
  new DataView(header.buffer).setUint32(5, windowBytes, true);

  const sink = new ByteSink((chunk) => streams.write(chunk));
  const properties = byteReader(() => header.subarray(-PROPERTIES_BYTES));
  lzma.decompress(properties, input, sink, size);
  sink.flush();
}

function byteReader(read: () => Uint8Array | undefined): { readByte: () => number } {
  let bytes: Uint8Array = new Uint8Array(0);
  let position = 0;
  const readByte = (): number => {
    if (position === bytes.length) {
      const next = read();
      if (!next) throw new Error(UNEXPECTED_END);
      bytes = next;
      position = 0;
    }
    return uint8(bytes, position++);
  };
  return { readByte };
}
