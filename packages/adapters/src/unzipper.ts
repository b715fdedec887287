import { errorMonitor } from 'node:events';
import { Readable } from 'node:stream';
import { toNodeReadable } from '@core/node-stream';
import { type Source, UnexpectedEofError } from '@core/readseeker/pure';
import unzipper, { type CentralDirectory, type File } from 'unzipper';
import { absorbClosedError, planned, readSlice, sizeOf } from './read.js';

/** unzipper's own options, which its types leave out. */
export interface UnzipperOptions {
  /** How far from the end to look for the directory. Default 80, too few for a long comment. */
  tailSize?: number | undefined;
  /** Allows for the header of a Chrome extension. */
  crx?: boolean | undefined;
  /** How much longer than the directory says an entry's header may be. Default 1,000. */
  padding?: number | undefined;
}

interface CustomSource {
  size(): Promise<number>;
  stream(offset: number, length?: number): Readable;
}

const openCustom: (source: CustomSource, options: UnzipperOptions) => Promise<CentralDirectory> =
  unzipper.Open.custom;

/** Opens `source` with unzipper, which on its own neither frees its streams nor hears them fail. */
export async function openUnzipper(
  source: Source,
  options: UnzipperOptions = {},
): Promise<CentralDirectory> {
  const size = sizeOf(source);
  const cache = planned(source);
  if (options.crx) await checkCrxHeaderFits(cache, size);
  const tailSize = Math.min(options.tailSize ?? 80, size);
  /** What unzipper has opened, and nobody has taken charge of yet. */
  const opened: Readable[] = [];

  const directory = await new Promise<CentralDirectory>((resolve, reject) => {
    const stream = (start: number, length = Infinity): Readable => {
      // unzipper finds the Zip64 records only if the tail comes in one chunk.
      const readable =
        start === size - tailSize
          ? Readable.from(inOneChunk(cache, start, tailSize))
          : toNodeReadable(cache, { start, end: start + length });
      opened.push(readable);
      return readable.on('error', reject);
    };
    openCustom({ size: async () => size, stream }, { ...options, tailSize }).then(resolve, reject);
  }).finally(() => opened.splice(0).forEach((readable) => readable.destroy()));

  for (const file of directory.files) linkStreams(file, opened);
  return directory;
}

/** If the file ends inside this header, unzipper rejects a promise that nobody can handle. */
async function checkCrxHeaderFits(source: Source, size: number): Promise<void> {
  const head = Buffer.alloc(16);
  await source.readAt(head, 0);
  const isCrx = head.toString('latin1', 0, 4) === 'Cr24';
  const length = head.length + (isCrx ? head.readUInt32LE(8) + head.readUInt32LE(12) : 0);
  if (length < size) return;
  throw new UnexpectedEofError(
    `Expected a CRX 2 header of ${length} bytes and a zip, got ${size} bytes in all.`,
  );
}

async function* inOneChunk(source: Source, start: number, length: number): AsyncIterable<Buffer> {
  // unzipper would wait for ever after an empty chunk.
  if (length > 0) yield Buffer.from((await readSlice(source, start, length)).buffer);
}

/** Ties an entry's stream to the range behind it: a failure goes up, and giving up goes down. */
function linkStreams(file: File, opened: Readable[]): void {
  const { stream } = file;
  file.stream = (password) => {
    const entry = stream(password);
    const range = opened.pop() as Readable;
    const free = (): void => void range.destroy();
    range.on('error', (error) => entry.destroy(error));
    entry.on(errorMonitor, (error) => absorbClosedError(entry, error));
    return entry.on(errorMonitor, free).on('close', free);
  };
}
