// xz-decompress offers LZMA2 only inside xz. So it is shown a stream of one block, with no filter or check.
import xz from 'xz-decompress';
import { type ChunkReader, chunksOf, concat } from '../../chunk-reader.js';
import { UnsupportedArchiveError } from '../../errors.js';
import { uint8 } from '../../fields.js';
import { INVALID_DATA, type Job, readExactly, UNEXPECTED_END } from '../decoder.js';
import { HEADER_MAGIC, LZMA2_FILTER, paddingAfter, StreamEnd, withCrc } from './records.js';

/** The library's largest dictionary, and the property that states it. */
const MAX_DICTIONARY_BYTES = 64 * 1024 * 1024;
const MAX_DICTIONARY_PROPERTY = 28;
const NO_CHECK = Uint8Array.of(0, 0);

/**
 * Version 0.2.3 lets only one stream run at a time, so one that is paused would block all others for
 * ever. Version 0.2.2 never frees the dictionary of a stream that fails. Given a WebAssembly instance
 * of its own, which takes this undeclared method, a file's memory goes when its reading ends.
 */
export function renewInstance(): Promise<void> {
  const library = xz.XzReadableStream as unknown as { _getModuleInstance(): Promise<void> };
  return library._getModuleInstance();
}

/**
 * Takes no byte of `input` beyond the data's end. A larger dictionary than the library's does no harm
 * until a match reaches beyond that, and the library then fails: it never gives wrong bytes.
 */
export async function* decodeLzma2(
  input: ChunkReader,
  dictionary: number,
  { subject }: Job,
): AsyncIterable<Uint8Array> {
  const pieces = asStream(input, Math.min(dictionary, MAX_DICTIONARY_PROPERTY));
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { done, value } = await pieces.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };

  let size = 0;
  try {
    for await (const chunk of chunksOf(
      new xz.XzReadableStream(new ReadableStream({ pull }, { highWaterMark: 0 })),
    )) {
      size += chunk.length;
      if (chunk.length > 0) yield chunk;
    }
  } catch (cause) {
    if (!/error code/.test(String(cause))) throw cause;
    // What the library had decoded but not yet given is lost with the error.
    if (dictionary > MAX_DICTIONARY_PROPERTY && size > 0.99 * MAX_DICTIONARY_BYTES) {
      throw new UnsupportedArchiveError(
        `${subject} is compressed by xz with a dictionary of over 64 MiB, and either refers further ` +
          'back than that or is damaged. Decompress it with xz first.',
        { cause },
      );
    }
    throw new Error(INVALID_DATA, { cause });
  }
}

async function* asStream(input: ChunkReader, dictionary: number): AsyncGenerator<Uint8Array, void> {
  // Its own length, one filter, and that filter with one byte of properties.
  const blockHeader = withCrc(Uint8Array.of(2, 0, LZMA2_FILTER, 1, dictionary, 0, 0, 0));
  yield concat([HEADER_MAGIC, withCrc(NO_CHECK), blockHeader]);

  const start = input.position;
  let size = 0;
  for (let chunk = await readChunkHeader(input); chunk; chunk = await readChunkHeader(input)) {
    size += chunk.size;
    yield chunk.header;
    const end = input.position + chunk.storedSize;
    yield* input.take(chunk.storedSize);
    if (input.position < end) throw new Error(UNEXPECTED_END);
  }

  const unpaddedSize = blockHeader.length + input.position - start;
  const end = new StreamEnd(NO_CHECK);
  end.add({ unpaddedSize, size });
  yield concat([Uint8Array.of(0), paddingAfter(unpaddedSize), end.bytes()]);
}

/** LZMA2 is a series of chunks that state their sizes, less one. `undefined` is the zero that ends it. */
async function readChunkHeader(
  input: ChunkReader,
): Promise<{ header: Uint8Array; size: number; storedSize: number } | undefined> {
  const first = await readExactly(input, 1);
  const control = uint8(first, 0);
  if (control === 0) return undefined;
  const isCompressed = control >= 0x80;
  const hasProperties = control >= 0xc0;
  const fields = await readExactly(input, isCompressed ? (hasProperties ? 5 : 4) : 2);
  const sizeAt = (at: number): number => 256 * uint8(fields, at) + uint8(fields, at + 1) + 1;
  return {
    header: concat([first, fields]),
    size: (isCompressed ? (control & 0x1f) * 2 ** 16 : 0) + sizeAt(0),
    storedSize: sizeAt(isCompressed ? 2 : 0),
  };
}
