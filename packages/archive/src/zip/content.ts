import { linkSignals, type Source, section } from '@core/readseeker';
import { crc32, inflateAtOnce } from '#zlib';
import { ChunkReader } from '../chunk-reader.js';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { readUpTo } from '../input.js';
import { quote } from '../text.js';
import { inflate } from '../zlib/inflate.js';
import { uint16, uint32 } from './fields.js';
import type { ZipRecord } from './records.js';

const HEADER_SIGNATURE = 0x04034b50;
const HEADER_BYTES = 30;
/** With the longest name and the longest extra field. */
const MAX_HEADER_BYTES = HEADER_BYTES + 2 * 0xffff;
/** This much inflates in about a millisecond, so it need not be streamed. */
const SHORT_BYTES = 256 * 1024;

const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS: Record<number, string> = {
  1: 'Shrink',
  6: 'Implode',
  9: 'Deflate64',
  12: 'bzip2',
  14: 'LZMA',
  93: 'zstd',
  95: 'xz',
  98: 'PPMd',
};

/** One entry's data, found behind its local header and held against the directory's record. */
export class ZipContent implements Content {
  readonly record: ZipRecord;
  /** Where the next entry, or the directory, starts. */
  limit = 0;

  readonly #file: Source;

  constructor(file: Source, record: ZipRecord) {
    this.#file = file;
    this.record = record;
  }

  chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    this.#checkReadable();
    const { offset, size, compressedSize } = this.record;
    const end = Math.min(this.limit, offset + MAX_HEADER_BYTES + compressedSize);
    const isShort = Math.max(size, end - offset) <= SHORT_BYTES;
    return this.#verify(isShort ? this.#atOnce(end, signal) : this.#streamed(end, signal));
  }

  async source(signal: AbortSignal): Promise<Source> {
    this.#checkReadable();
    const { name, offset, size, method } = this.record;
    if (method !== STORED) {
      throw new UnsupportedArchiveError(
        `${quote(name)} is compressed, so it cannot seek. Use \`stream()\` or \`bytes()\`.`,
      );
    }
    const start = this.#dataStart(await readUpTo(this.#file, offset, HEADER_BYTES, signal));
    return section(this.#file, start, start + size);
  }

  async *#atOnce(end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const { offset, size, compressedSize, method } = this.record;
    const bytes = await readUpTo(this.#file, offset, end - offset, signal);
    const data = bytes.subarray(this.#dataStart(bytes) - offset).subarray(0, compressedSize);
    // Some writers mark an empty entry as deflated and give it no data at all.
    const content = method === STORED || data.length === 0 ? data : inflateAtOnce(data, size);
    if (!content) yield* this.#inflate([data]);
    else if (content.length > 0) yield content;
  }

  async *#streamed(end: number, outer: AbortSignal): AsyncIterable<Uint8Array> {
    const { offset, compressedSize, method } = this.record;
    // The inflater may be waiting for the network when we leave, and only an abort ends that.
    const request = new AbortController();
    const { signal, unlink } = linkSignals(request.signal, outer);
    const reader = new ChunkReader(this.#file.range(offset, end, { signal }));
    try {
      await reader.skip(this.#dataStart(await reader.read(HEADER_BYTES)) - offset - HEADER_BYTES);
      const data = reader.take(compressedSize);
      yield* method === STORED ? data : this.#inflate(data);
      // A request that is read to its end leaves its connection for the next.
      await reader.skip(Infinity);
    } finally {
      request.abort();
      unlink();
      await reader.close();
    }
  }

  #inflate(data: AsyncIterable<Uint8Array> | Uint8Array[]): AsyncIterable<Uint8Array> {
    return inflate(data, 'deflate-raw', (cause) => this.#damaged('it does not inflate', cause));
  }

  #checkReadable(): void {
    const { name, offset, compressedSize, method, isEncrypted } = this.record;
    if (isEncrypted) {
      throw new UnsupportedArchiveError(`${quote(name)} is encrypted, which is not supported.`);
    }
    if (method !== STORED && method !== DEFLATED) {
      throw new UnsupportedArchiveError(
        `${quote(name)} is compressed with ${OTHER_METHODS[method] ?? 'an unknown method'} ` +
          `(method ${method}). Only stored and deflated entries can be read.`,
      );
    }
    if (offset < 0) throw this.#damaged('it starts before the file does');
    this.#checkRoom(offset + HEADER_BYTES + compressedSize);
  }

  #dataStart(header: Uint8Array): number {
    const { offset, compressedSize } = this.record;
    if (uint32(header, 0) !== HEADER_SIGNATURE) throw this.#damaged(`no header is at ${offset}`);
    const start = offset + HEADER_BYTES + uint16(header, 26) + uint16(header, 28);
    this.#checkRoom(start + compressedSize);
    return start;
  }

  #checkRoom(dataEnd: number): void {
    if (dataEnd > this.limit) throw this.#damaged('it overlaps the next entry or the directory');
  }

  /** The last chunk waits for the verdict, so that nobody holds all of a bad entry. */
  async *#verify(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    const { size, crc32: stated } = this.record;
    let count = 0;
    let crc = 0;
    let last: Uint8Array | undefined;
    for await (const chunk of chunks) {
      count += chunk.length;
      if (count > size) throw this.#damaged(`it inflates beyond its stated size of ${size} bytes`);
      crc = crc32(chunk, crc);
      if (count < size) yield chunk;
      else last ??= chunk;
    }
    if (count < size) throw this.#damaged(`expected a size of ${size} bytes, got ${count}`);
    if (crc !== stated) {
      throw this.#damaged(`expected the CRC-32 checksum ${hex(stated)}, got ${hex(crc)}`);
    }
    if (last) yield last;
  }

  #damaged(reason: string, cause?: Error): CorruptArchiveError {
    const message = `${quote(this.record.name)} is damaged: ${reason}.`;
    return new CorruptArchiveError(message, cause && { cause });
  }
}

function hex(crc: number): string {
  return crc.toString(16).padStart(8, '0');
}
