import { errorMonitor } from 'node:events';
import type { Readable } from 'node:stream';
import { callbackify, promisify } from 'node:util';
import { toNodeReadable } from '@core/node-stream';
import type { Source } from '@core/readseeker/pure';
import yauzl, { type Options, type RandomAccessReader, type ZipFile } from 'yauzl';
import { absorbClosedError, planned, sizeOf } from './read.js';

type StreamCallback = (error: Error | null, stream?: Readable) => void;

/** yauzl has promises of its own only since 3.4. */
const openReader = promisify<RandomAccessReader, number, Options, ZipFile>(
  yauzl.fromRandomAccessReader,
);

class SourceReader extends yauzl.RandomAccessReader {
  readonly #file: Source;

  constructor(source: Source) {
    super();
    this.#file = planned(source);
  }

  override _readStreamForRange(start: number, end: number): Readable {
    return toNodeReadable(this.#file, { start, end });
  }

  /** The inherited one builds four streams for each of the two tiny reads that list an entry. */
  override read(
    buffer: Buffer,
    offset: number,
    length: number,
    position: number,
    callback: (error: Error | null, bytesRead?: number) => void,
  ): void {
    const target = buffer.subarray(offset, offset + length);
    callbackify(() => this.#file.readAt(target, position))(callback);
  }
}

/**
 * Opens `source` with yauzl, with lazy entries. `autoClose` is off by default, so that entries can
 * be read after they were listed. Closing the ZipFile leaves `source` open.
 */
export async function openYauzl(
  source: Source,
  options: Omit<Options, 'lazyEntries'> = {},
): Promise<ZipFile> {
  const settings = { ...options, lazyEntries: true, autoClose: options.autoClose ?? false };
  const zip = await openReader(new SourceReader(source), sizeOf(source), settings);
  destroyStreamsOnError(zip);
  return zip;
}

/** yauzl emits an error for corrupt data without destroying the stream, which holds a request. */
function destroyStreamsOnError(zip: ZipFile): void {
  // Where yauzl has the low-level method, the other one calls it.
  const name = 'openReadStreamLowLevel' in zip ? 'openReadStreamLowLevel' : 'openReadStream';
  const openStream = zip[name].bind(zip) as (...args: unknown[]) => void;
  zip[name] = (...args: unknown[]) => {
    const callback = args.pop() as StreamCallback;
    const watch: StreamCallback = (error, stream) => {
      stream?.on(errorMonitor, (failure) => absorbClosedError(stream, failure));
      stream?.once(errorMonitor, () => process.nextTick(() => stream.destroy()));
      callback(error, stream);
    };
    openStream(...args, watch);
  };
}
