// zip.js has the ciphers and Deflate64, and offers them only for the entries of a zip that it has
// opened. So it is shown a zip of one entry, whose data is the input.
import {
  configure,
  type EntryGetDataOptions,
  type FileEntry,
  Reader,
  ZipReader,
} from '@zip.js/zip.js/index-native.min.js';
import { type ChunkReader, chunksOf } from '../chunk-reader.js';
import type { Job } from './decoder.js';
import { type LoneEntry, wrapEntry } from './lone-entry.js';

export { ERR_INVALID_PASSWORD } from '@zip.js/zip.js/index-native.min.js';

const DEFLATE64_METHOD = 9;
/** All of a piece is inflated at once, and Deflate64 expands up to some 30,000 times. */
const DEFLATE64_PIECE_BYTES = 2 * 1024;
const PIECE_BYTES = 64 * 1024;

export function decodeDeflate64(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const { size = 0, compressedSize = 0 } = job;
  const entry = { method: DEFLATE64_METHOD, flags: 0, dosTime: 0, crc32: 0, size, compressedSize };
  return readWithZipJs(input, entry, {});
}

export async function* readWithZipJs(
  input: ChunkReader,
  entry: LoneEntry,
  options: EntryGetDataOptions,
): AsyncIterable<Uint8Array> {
  // This build has settings of its own, apart from those of the application's zip.js. By default, a
  // few paused streams would make all others wait.
  configure({ useWebWorkers: false, maxWorkers: Number.MAX_SAFE_INTEGER });
  const zip = new ZipReader(new LoneEntryReader(input, entry));
  const [file] = (await zip.getEntries()) as [FileEntry];
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const done = file.getData(writable, options);
  // A failure before the first write leaves the stream open.
  done.catch((error: unknown) => writable.abort(error)).catch(() => {});
  yield* chunksOf(readable);
  await done;
}

/** Gives the zip's records by their offsets, and the entry's data as a stream. */
class LoneEntryReader extends Reader<undefined> {
  readonly #input: ChunkReader;
  readonly #pieceBytes: number;
  readonly #before: Uint8Array;
  readonly #after: Uint8Array;

  constructor(input: ChunkReader, entry: LoneEntry) {
    super(undefined);
    const { before, after } = wrapEntry(entry);
    this.#input = input;
    this.#pieceBytes = entry.method === DEFLATE64_METHOD ? DEFLATE64_PIECE_BYTES : PIECE_BYTES;
    this.#before = before;
    this.#after = after;
    this.size = before.length + entry.compressedSize + after.length;
  }

  /** The search for the end record reaches into the data, and finds zeros there. */
  override async readUint8Array(offset: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.min(length, this.size - offset));
    const copy = (part: Uint8Array, start: number): void => {
      const overlap = part.subarray(
        Math.max(0, offset - start),
        Math.max(0, offset + length - start),
      );
      if (overlap.length > 0) bytes.set(overlap, Math.max(0, start - offset));
    };
    copy(this.#before, 0);
    copy(this.#after, this.size - this.#after.length);
    return bytes;
  }

  override createReadable(): ReadableStream<Uint8Array> {
    return new ReadableStream({
      pull: async (controller) => {
        const piece = await this.#input.read(this.#pieceBytes);
        if (piece.length > 0) controller.enqueue(piece);
        else controller.close();
      },
    });
  }
}
