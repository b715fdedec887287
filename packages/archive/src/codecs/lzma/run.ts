// The library's decoder runs from start to end in one call, and cannot wait for input or for a reader.
import lzma from 'js-lzma';
import { uint8 } from '../../fields.js';
import { ByteSink } from '../byte-sink.js';
import { UNEXPECTED_END } from '../decoder.js';

export interface LzmaStreams {
  /** The next input, or `undefined` at its end. */
  read(): Uint8Array | undefined;
  write(chunk: Uint8Array): void;
}

/** Decodes `size` bytes. */
export function runLzma(properties: Uint8Array, size: number, streams: LzmaStreams): void {
  const input = byteReader(() => streams.read());
  const sink = new ByteSink((chunk) => streams.write(chunk));
  lzma.decompress(
    byteReader(() => properties),
    input,
    sink,
    size,
  );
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
