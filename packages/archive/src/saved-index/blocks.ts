// The container of a saved index: numbered blocks, each deflated, checksummed and readable alone.
// docs/archive-index.md describes it.
import type { OwnedBytes, Source } from '@core/readseeker';
import { crc32, inflateAtOnce } from '#zlib';
import { ChunkReader, concat } from '../chunk-reader.js';
import { decompress } from '../codecs/decompress.js';
import { ArchiveLimitError, CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { uint32, uint64 } from '../fields.js';
import { readUpTo } from '../input.js';
import { decodeLatin1, quote } from '../text.js';

const MAGIC = 'RSINDEX\n';
const VERSION = 1;
/** The magic, the version, the count of blocks, and a checksum that tells this index from others. */
const HEADER_BYTES = 20;
/** A block's offset, its stored and inflated lengths, and its checksum. */
const ROW_BYTES = 20;
export const MAX_BLOCK_BYTES = 8 * 1024 * 1024;
/** Deflate makes data that it cannot compress a little longer. */
const MAX_STORED_BYTES = MAX_BLOCK_BYTES + 64 * 1024;

export interface Block {
  readonly stored: Uint8Array;
  readonly length: number;
}

export function joinBlocks(blocks: readonly Block[]): OwnedBytes {
  const head = new Uint8Array(HEADER_BYTES + ROW_BYTES * blocks.length);
  const view = new DataView(head.buffer);
  const id = blocks.reduce((crc, { stored }) => crc32(stored, crc), 0);
  head.set(new TextEncoder().encode(MAGIC));
  [VERSION, blocks.length, id].forEach((value, n) => view.setUint32(8 + 4 * n, value, true));

  let offset = head.length;
  for (const [number, { stored, length }] of blocks.entries()) {
    const at = HEADER_BYTES + ROW_BYTES * number;
    view.setBigUint64(at, BigInt(offset), true);
    view.setUint32(at + 8, stored.length, true);
    view.setUint32(at + 12, length, true);
    view.setUint32(at + 16, checksumOf(head, number, stored), true);
    offset += stored.length;
  }
  return concat([head, ...blocks.map(({ stored }) => stored)]) as OwnedBytes;
}

/** Reads blocks from an index by ranges. */
export class BlockReader {
  readonly count: number;

  readonly #source: Source;
  readonly #header: Uint8Array;

  private constructor(source: Source, header: Uint8Array) {
    this.#source = source;
    this.#header = header;
    this.count = uint32(header, 12);
  }

  static async open(source: Source, signal: AbortSignal): Promise<BlockReader> {
    const header = await readUpTo(source, 0, HEADER_BYTES, signal);
    if (!decodeLatin1(header).startsWith(MAGIC)) {
      throw new CorruptArchiveError(
        `The index was not written by \`saveIndex\`: it starts with ${quote(decodeLatin1(header))}.`,
      );
    }
    if (header.length < HEADER_BYTES) throw damagedIndex('it is truncated');
    if (uint32(header, 8) !== VERSION) {
      throw new UnsupportedArchiveError(
        `The index has format version ${uint32(header, 8)}, and only ${VERSION} can be read. ` +
          'Upgrade, or make the index again.',
      );
    }
    return new BlockReader(source, header);
  }

  async read(number: number, signal: AbortSignal): Promise<Uint8Array> {
    const row = await this.#exactly(HEADER_BYTES + ROW_BYTES * number, ROW_BYTES, signal);
    const [storedLength, length] = [uint32(row, 8), uint32(row, 12)];
    if (length > MAX_BLOCK_BYTES || storedLength > MAX_STORED_BYTES) throw blockTooLong();
    const stored = await this.#exactly(uint64(row, 0), storedLength, signal);
    if (checksumOf(this.#header, number, stored) !== uint32(row, 16)) {
      throw damagedIndex(`block ${number} fails its checksum`);
    }
    const bytes = inflateAtOnce(stored, length) ?? (await inflate(stored, length + 1));
    if (bytes.length !== length) throw damagedIndex(`block ${number} has the wrong length`);
    return bytes;
  }

  async #exactly(offset: number, length: number, signal: AbortSignal): Promise<Uint8Array> {
    if (offset + length > (this.#source.size ?? 0)) throw damagedIndex('it is truncated');
    return readUpTo(this.#source, offset, length, signal);
  }
}

export function blockTooLong(): ArchiveLimitError {
  return new ArchiveLimitError(
    `A block of the index is over the format's limit of ${MAX_BLOCK_BYTES} bytes.`,
  );
}

export function damagedIndex(reason: string): CorruptArchiveError {
  return new CorruptArchiveError(`The index is damaged: ${reason}. Make it again.`);
}

/** It covers the header and the number, so a block from another place or index fails it. */
function checksumOf(header: Uint8Array, number: number, stored: Uint8Array): number {
  const seed = crc32(header.subarray(0, HEADER_BYTES), number);
  return stored.length > 0 ? crc32(stored, seed) : seed;
}

async function inflate(stored: Uint8Array, maxBytes: number): Promise<Uint8Array> {
  const job = { subject: 'The index', damaged: () => damagedIndex('a block does not inflate') };
  const reader = new ChunkReader(decompress('deflate', [stored], job));
  return reader.read(maxBytes).finally(() => reader.close());
}
