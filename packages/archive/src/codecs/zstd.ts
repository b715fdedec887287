// fzstd decodes all that it is given at once, allocates whatever window a frame asks for, and ignores
// the checksum. So the frames (RFC 8878, 3.1) are walked here, and it gets one block at a time.
import { Decompress } from 'fzstd';
import { createXXHash64 } from 'hash-wasm';
import { type ChunkReader, concat } from '../chunk-reader.js';
import { UnsupportedArchiveError } from '../errors.js';
import { uint8, uint32, uint64 } from '../fields.js';
import { type Job, readExactly, skipPadding } from './decoder.js';

const FRAME_MAGIC = 0xfd2fb528;
/** The last four bits may be anything. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const MAX_BLOCK_BYTES = 128 * 1024;
/** The zstd command has the same limit. */
const MAX_WINDOW_BYTES = 128 * 1024 * 1024;
const RUN_LENGTH_BLOCK = 1;
/** fzstd may decode a match wrongly if it lies further back than this. */
const SAFE_DISTANCE = 32 * 1024 * 1024;

interface FrameHeader {
  readonly bytes: Uint8Array;
  readonly windowBytes: number;
  readonly size: number | undefined;
  readonly hasChecksum: boolean;
}

export async function* decodeZstd(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  do {
    const magic = await readExactly(input, 4);
    if (uint32(magic, 0) === FRAME_MAGIC) {
      yield* decodeFrame(input, await readHeader(input, magic), job);
    } else if (uint32(magic, 0) >>> 4 === SKIPPABLE_MAGIC >>> 4) {
      await input.skip(uint32(await readExactly(input, 4), 0));
    } else {
      throw new Error('a frame lacks its header');
    }
  } while (await skipPadding(input));
}

async function readHeader(input: ChunkReader, magic: Uint8Array): Promise<FrameHeader> {
  const descriptor = await readExactly(input, 1);
  const flags = uint8(descriptor, 0);
  const isSingleSegment = (flags & 0x20) !== 0;
  const window = await readExactly(input, isSingleSegment ? 0 : 1);
  const dictionary = await readExactly(input, [0, 1, 2, 4][flags & 3] ?? 0);
  const sizeField = await readExactly(input, [isSingleSegment ? 1 : 0, 2, 4, 8][flags >> 6] ?? 0);
  if (uint32(dictionary, 0) !== 0) throw new Error('a frame needs a dictionary');

  const size = uint64(sizeField, 0) + (sizeField.length === 2 ? 256 : 0);
  const exponent = 10 + (uint8(window, 0) >> 3);
  const eighths = 8 + (uint8(window, 0) & 7);
  return {
    bytes: concat([magic, descriptor, window, dictionary, sizeField]),
    windowBytes: isSingleSegment ? size : (2 ** exponent * eighths) / 8,
    size: sizeField.length > 0 ? size : undefined,
    hasChecksum: (flags & 0x04) !== 0,
  };
}

async function* decodeFrame(
  input: ChunkReader,
  header: FrameHeader,
  job: Job,
): AsyncIterable<Uint8Array> {
  if (header.windowBytes > MAX_WINDOW_BYTES) throw windowTooLarge(header, job);
  const hash = header.hasChecksum ? await createXXHash64() : undefined;
  // A zip has a checksum of its own.
  const isChecked = header.hasChecksum || job.size !== undefined;
  let count = 0;
  const isInDoubt = (): boolean => Math.min(header.windowBytes, count) > SAFE_DISTANCE;

  const decoded: Uint8Array[] = [];
  const decoder = new Decompress((chunk) => decoded.push(chunk));
  let unsent = header.bytes;
  let checksum: Uint8Array | undefined;
  while (!checksum) {
    const { bytes, isLast } = await readBlock(input);
    if (isLast) checksum = await readExactly(input, hash ? 4 : 0);
    decoder.push(concat([unsent, bytes, checksum ?? new Uint8Array(0)]), isLast);
    unsent = new Uint8Array(0);
    for (const chunk of decoded.splice(0)) {
      count += chunk.length;
      if (!isChecked && isInDoubt()) throw windowTooLarge(header, job);
      hash?.update(chunk);
      yield chunk;
    }
  }

  if (count !== (header.size ?? count)) throw new Error('a frame is not of its stated size');
  // The checksum is the low half of the hash.
  if (hash && Number.parseInt(hash.digest().slice(8), 16) !== uint32(checksum, 0)) {
    throw isInDoubt() ? windowTooLarge(header, job) : new Error('the checksum is wrong');
  }
}

async function readBlock(input: ChunkReader): Promise<{ bytes: Uint8Array; isLast: boolean }> {
  const header = await readExactly(input, 3);
  const fields = uint32(header, 0);
  const length = fields >> 3;
  if (length > MAX_BLOCK_BYTES) throw new Error('a block is too long');
  const body = await readExactly(input, ((fields >> 1) & 3) === RUN_LENGTH_BLOCK ? 1 : length);
  return { bytes: concat([header, body]), isLast: (fields & 1) === 1 };
}

function windowTooLarge({ windowBytes }: FrameHeader, { subject }: Job): UnsupportedArchiveError {
  return new UnsupportedArchiveError(
    `${subject} is compressed by zstd with a window of ${windowBytes} bytes (--long or --ultra), ` +
      'which is more than can be decoded. Decompress it with zstd first.',
  );
}
