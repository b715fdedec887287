import type { Source } from '@core/readseeker/pure';
import { toWebStream } from '@core/web-stream';
import { type CreateReadableOptions, Reader } from '@zip.js/zip.js';
import { planned, readSlice, sizeOf } from './read.js';

class SourceReader extends Reader<Source> {
  readonly #file: Source;

  constructor(source: Source) {
    super(source);
    this.#file = planned(source);
    this.size = sizeOf(source);
  }

  override readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    return readSlice(this.#file, offset, length);
  }

  /** The inherited one would send a request for each chunk of an entry. */
  override createReadable(options: CreateReadableOptions = {}): ReadableStream<Uint8Array> {
    const { offset = 0, size = Infinity } = options;
    return toWebStream(this.#file, { start: offset, end: offset + size });
  }
}

/** The reader that zip.js's `ZipReader`, and its `ZipWriter.add`, take. */
export function toZipJsReader(source: Source): Reader<Source> {
  return new SourceReader(source);
}
