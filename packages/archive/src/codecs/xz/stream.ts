// The container of xz (The .xz File Format, 1.2). The library reads neither filters nor SHA-256, and
// does not say where a stream ends, so the container is walked here and only LZMA2 data is handed on.
import { crc32 } from '#zlib';
import { type ChunkReader, concat } from '../../chunk-reader.js';
import { UnsupportedArchiveError } from '../../errors.js';
import { uint8, uint16, uint32 } from '../../fields.js';
import { decodeStreams, type Job, readExactly } from '../decoder.js';
import { type Check, checkOf } from './checks.js';
import { filterOf } from './filters.js';
import { decodeLzma2, renewInstance } from './lzma2.js';
import { type BlockSizes, HEADER_MAGIC, LZMA2_FILTER, paddingAfter, StreamEnd } from './records.js';

const HEADER_BYTES = 12;
const CRC_BYTES = 4;
const BLOCK_FLAGS = { filterCount: 0x03, compressedSize: 0x40, size: 0x80 };

interface BlockHeader {
  readonly compressedSize: number | undefined;
  readonly size: number | undefined;
  /** In the order in which they were applied. */
  readonly filters: { id: number; properties: Uint8Array }[];
}

export async function* decodeXz(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const isMagic = (start: Uint8Array): boolean =>
    HEADER_MAGIC.every((byte, at) => byte === start[at]);
  await renewInstance();
  yield* decodeStreams(input, job, isMagic, decodeStream);
}

async function* decodeStream(input: ChunkReader, job: Job): AsyncIterable<Uint8Array> {
  const header = await readExactly(input, HEADER_BYTES);
  const flags = checked(header.subarray(HEADER_MAGIC.length));
  const check = await checkOf(uint16(flags, 0));
  if (!check) throw unsupported(job, 'a kind of check');

  const end = new StreamEnd(flags);
  // The index starts with a zero, and a block never does.
  while ((await input.peek())?.[0] !== 0) end.add(yield* decodeBlock(input, check, job));
  // There is only one way to write the index and the footer of these blocks.
  await expectBytes(input, end.bytes(), 'the index is damaged');
}

async function* decodeBlock(
  input: ChunkReader,
  check: Check,
  job: Job,
): AsyncGenerator<Uint8Array, BlockSizes> {
  const start = input.position;
  const header = await readBlockHeader(input);
  const dataStart = input.position;

  const [lzma2, ...others] = header.filters.toReversed();
  if (lzma2?.id !== LZMA2_FILTER) throw unsupported(job, 'a filter');
  let content = decodeLzma2(input, uint8(lzma2.properties, 0), job);
  for (const { id, properties } of others) {
    const undo = filterOf(id, properties);
    if (!undo) throw unsupported(job, 'a filter');
    content = undo(content);
  }

  let size = 0;
  check.init();
  for await (const chunk of content) {
    size += chunk.length;
    check.update(chunk);
    yield chunk;
  }
  const compressedSize = input.position - dataStart;
  if (
    size !== (header.size ?? size) ||
    compressedSize !== (header.compressedSize ?? compressedSize)
  ) {
    throw new Error('a block is not of its stated size');
  }

  const digest = check.digest();
  const unpaddedSize = input.position - start + digest.length;
  await expectBytes(input, concat([paddingAfter(compressedSize), digest]), 'the checksum is wrong');
  return { unpaddedSize, size };
}

async function readBlockHeader(input: ChunkReader): Promise<BlockHeader> {
  const first = await readExactly(input, 1);
  const bytes = checked(concat([first, await readExactly(input, 4 * uint8(first, 0) + 3)]));
  const flags = uint8(bytes, 1);
  const fields = new FieldReader(bytes.subarray(2));
  const compressedSize = flags & BLOCK_FLAGS.compressedSize ? fields.number() : undefined;
  const size = flags & BLOCK_FLAGS.size ? fields.number() : undefined;
  const filters = Array.from({ length: 1 + (flags & BLOCK_FLAGS.filterCount) }, () => ({
    id: fields.number(),
    properties: fields.bytes(fields.number()),
  }));
  return { compressedSize, size, filters };
}

class FieldReader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  bytes(length: number): Uint8Array {
    if (this.#at + length > this.#bytes.length) throw new Error('a header is invalid');
    return this.#bytes.subarray(this.#at, (this.#at += length));
  }

  /** Seven bits a byte, the lowest first. The top bit says that more follow. */
  number(): number {
    const byte = uint8(this.bytes(1), 0);
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * this.number();
  }
}

/** `record` without the CRC-32 that ends it. */
function checked(record: Uint8Array): Uint8Array {
  const fields = record.subarray(0, -CRC_BYTES);
  if (crc32(fields) !== uint32(record, fields.length)) throw new Error('a header is damaged');
  return fields;
}

async function expectBytes(input: ChunkReader, expected: Uint8Array, fault: string): Promise<void> {
  const bytes = await readExactly(input, expected.length);
  if (bytes.some((byte, at) => byte !== expected[at])) throw new Error(fault);
}

function unsupported({ subject }: Job, what: string): UnsupportedArchiveError {
  return new UnsupportedArchiveError(
    `${subject} is compressed by xz with ${what} that is not known.`,
  );
}
