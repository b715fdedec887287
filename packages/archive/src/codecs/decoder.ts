// What every decoder provides. The decompressing itself is always the platform's or a library's.
import type { ChunkReader } from '../chunk-reader.js';

export interface Job {
  /** What is being decompressed, as the start of a sentence. */
  readonly subject: string;
  /** A zip states both of these, and a tar neither. */
  readonly size?: number;
  readonly compressedSize?: number;
  /** The most content to hold, for a decoder that cannot stream. */
  readonly maxHeldBytes?: number;
  /** Stops the work, even where it waits for no input. */
  readonly signal?: AbortSignal | undefined;
  /** Hears that bytes after the last stream were ignored. They may be a stream with a damaged start. */
  readonly onTrailingData?: () => void;
}

/** Decodes no faster than the result is read. Any error but one of our own classes means bad data. */
export type Decoder = (input: ChunkReader, job: Job) => AsyncIterable<Uint8Array>;

/** Zlib's words for data that stops early, which the other decoders use too. */
export const UNEXPECTED_END = 'unexpected end of file';
/** For a library that says no more, or nothing fit to show. */
export const INVALID_DATA = 'the data is invalid or fails its checksum';

export async function readExactly(input: ChunkReader, length: number): Promise<Uint8Array> {
  const bytes = await input.read(length);
  if (bytes.length < length) throw new Error(UNEXPECTED_END);
  return bytes;
}

/** Enough to tell the start of a stream in any format. */
const MAGIC_BYTES = 6;

/**
 * Every compressor allows one stream after another, as pbzip2 and bgzip write them, and padding by zeros.
 * Other bytes after a whole stream, such as a signature, are ignored, as GNU tar ignores them.
 */
export async function* decodeStreams(
  input: ChunkReader,
  job: Job,
  isMagic: (start: Uint8Array) => boolean,
  decodeStream: Decoder,
): AsyncIterable<Uint8Array> {
  let isFirst = true;
  do {
    const start = await input.read(MAGIC_BYTES);
    input.unread(start);
    if (!isMagic(start)) {
      if (!isFirst) return job.onTrailingData?.();
      throw new Error(start.length < MAGIC_BYTES ? UNEXPECTED_END : 'the data lacks its header');
    }
    yield* decodeStream(input, job);
    isFirst = false;
  } while (await skipPadding(input));
}

/** Skips the zeros that pad a stream, and tells whether more data follows them. */
export async function skipPadding(input: ChunkReader): Promise<boolean> {
  for (let bytes = await input.peek(); bytes; bytes = await input.peek()) {
    const zeros = bytes.findIndex((byte) => byte !== 0);
    await input.skip(zeros < 0 ? bytes.length : zeros);
    if (zeros >= 0) return true;
  }
  return false;
}
