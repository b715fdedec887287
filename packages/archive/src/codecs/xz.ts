import xz from 'xz-decompress';
import { type ChunkReader, chunksOf } from '../chunk-reader.js';
import { UnsupportedArchiveError } from '../errors.js';
import { type Job, skipPadding, UNEXPECTED_END } from './decoder.js';

/** The two bytes that end a stream. */
const Y = 0x59;
const Z = 0x5a;

/** What the decoder's result codes mean for sound data that it cannot read. */
const UNSUPPORTED: Record<string, string> = {
  4: 'a dictionary of over 64 MiB',
  6: 'a filter or a kind of checksum that is not supported',
};

/**
 * Version 0.2.3 lets only one stream run at a time, so one that is paused would block all others for
 * ever. Version 0.2.2 never frees the dictionary of a stream that fails. Given a WebAssembly instance
 * of its own, which takes this undeclared method, a stream's memory goes when the stream does.
 */
const Decoder = xz.XzReadableStream as typeof xz.XzReadableStream & {
  _getModuleInstance(): Promise<void>;
};

export async function* decodeXz(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  do yield* decodeStream(input, job);
  while (await skipPadding(input));
}

async function* decodeStream(input: ChunkReader, { subject }: Job): AsyncIterable<Uint8Array> {
  let hasInputEnded = false;
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const bytes = await input.peek();
    const piece = bytes && (await input.next(lengthToPossibleEnd(bytes)));
    hasInputEnded = !piece;
    if (piece) controller.enqueue(piece);
    else controller.close();
  };

  await Decoder._getModuleInstance();
  try {
    yield* chunksOf(new Decoder(new ReadableStream({ pull }, { highWaterMark: 0 })));
  } catch (cause) {
    if (hasInputEnded) throw new Error(UNEXPECTED_END, { cause });
    const feature = UNSUPPORTED[/error code (\d+)/.exec(String(cause))?.[1] ?? ''];
    if (!feature) throw new Error('the data is invalid or fails its checksum', { cause });
    throw new UnsupportedArchiveError(`${subject} is compressed by xz with ${feature}.`, { cause });
  }
}

/** The library drops whatever it was given beyond its stream's end, where another stream may begin. */
function lengthToPossibleEnd(bytes: Uint8Array): number {
  for (let at = bytes.indexOf(Z); at >= 0; at = bytes.indexOf(Z, at + 1)) {
    if (at === 0 || bytes[at - 1] === Y) return at + 1;
  }
  return bytes.length;
}
