import { abortable, type ByteRange, linkSignals, type Source, section } from '@core/readseeker';
import { crc32, inflateAtOnce } from '#zlib';
import { ChunkReader, type Chunks } from '../chunk-reader.js';
import { type Codec, decompress } from '../codecs/decompress.js';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import { quote } from '../text.js';
import type { Place } from './directory.js';
import { type Method, methodOf } from './methods.js';
import { HEADER_BYTES, headerLength, type ZipRecord } from './record.js';

/** With the longest name and the longest extra field. */
const MAX_HEADER_BYTES = HEADER_BYTES + 2 * 0xffff;
/** This much inflates in about a millisecond, so it need not be streamed. */
const SHORT_BYTES = 256 * 1024;

/** One entry's data, found behind its local header and held against the directory's record. */
export class ZipContent implements Content {
  readonly #input: Input;
  readonly #name: string;
  readonly #record: ZipRecord;
  readonly #place: Place;

  constructor(input: Input, name: string, record: ZipRecord, place: Place) {
    this.#input = input;
    this.#name = name;
    this.#record = record;
    this.#place = place;
  }

  /** `undefined` if the entry has no data, or no room for it. */
  get extent(): ByteRange | undefined {
    const { start, limit } = this.#place;
    const { compressedSize } = this.#record;
    if (compressedSize === 0 || start < 0 || start + HEADER_BYTES + compressedSize > limit) {
      return undefined;
    }
    return { start, end: Math.min(limit, start + MAX_HEADER_BYTES + compressedSize) };
  }

  async *chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    const method = methodOf(this.#name, this.#record);
    const { size, compressedSize } = this.#record;
    // Some writers mark an empty entry as deflated and give it no data at all.
    if (compressedSize === 0) return yield* this.#verify([], true);

    const extent = this.#checkExtent();
    if (method.cipher) return yield* this.#decrypted(extent, method, signal);
    const isShort = Math.max(size, extent.end - extent.start) <= SHORT_BYTES;
    const content = isShort
      ? await this.#atOnce(extent, method.codec, signal)
      : this.#streamed(extent, signal, (data) => this.#decompress(data, method.codec));
    yield* this.#verify(content, true);
  }

  async source(signal: AbortSignal): Promise<Source> {
    const { codec, cipher } = methodOf(this.#name, this.#record);
    if (codec || cipher) {
      throw new UnsupportedArchiveError(
        `${quote(this.#name)} is ${cipher ? 'encrypted' : 'compressed'}, so it cannot seek. ` +
          'Use `stream()` or `bytes()`.',
      );
    }
    const { cache } = this.#input;
    const { size, compressedSize } = this.#record;
    if (size !== compressedSize) throw this.#wrongSize(compressedSize);
    if (size === 0) return section(cache, 0, 0);

    const { start } = this.#checkExtent();
    const dataStart = start + this.#checkHeader(await readUpTo(cache, start, HEADER_BYTES, signal));
    // No checksum would show that the entry goes on for another 4 GiB.
    if (this.#place.mayHaveWrapped && this.#place.limit - dataStart >= 2 ** 32 + size) {
      throw this.#damaged('it is longer than its stated size');
    }
    return section(cache, dataStart, dataStart + size);
  }

  async #atOnce(
    { start, end }: ByteRange,
    codec: Codec | undefined,
    signal: AbortSignal,
  ): Promise<Chunks> {
    const { size, compressedSize } = this.#record;
    const bytes = await readUpTo(this.#input.cache, start, end - start, signal);
    const data = bytes.subarray(this.#checkHeader(bytes)).subarray(0, compressedSize);
    const inflated = codec === 'deflate' ? inflateAtOnce(data, size) : undefined;
    return inflated ? [inflated] : this.#decompress([data], codec);
  }

  async *#streamed(
    { start, end }: ByteRange,
    outer: AbortSignal,
    decode: (data: Chunks) => Chunks,
  ): AsyncIterable<Uint8Array> {
    // A decoder may be waiting for the network when we leave, and only an abort ends that.
    const request = new AbortController();
    const { signal, unlink } = linkSignals(request.signal, outer);
    const reader = new ChunkReader(this.#input.cache.range(start, end, { signal }));
    try {
      await reader.skip(this.#checkHeader(await reader.read(HEADER_BYTES)) - HEADER_BYTES);
      yield* decode(reader.take(this.#record.compressedSize));
      // A request that is read to its end leaves its connection for the next.
      await reader.skip(Infinity);
    } finally {
      request.abort();
      unlink();
      await reader.close();
    }
  }

  async *#decrypted(
    extent: ByteRange,
    method: Method,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const name = quote(this.#name);
    const password = await abortable(this.#input.settings.password(), signal);
    if (!password) {
      throw new UnsupportedArchiveError(`${name} is encrypted. Pass \`password\` to read it.`, {
        reason: 'missing-password',
      });
    }
    const { decrypt } = await import('./decrypt.js');
    const content = this.#streamed(extent, signal, (data) => {
      const damaged = (cause: unknown): Error => this.#damaged('it fails authentication', cause);
      const plain = decrypt(data, { name, record: this.#record, password, damaged });
      return this.#decompress(plain, method.codec);
    });
    try {
      yield* this.#verify(content, method.hasCrc32);
    } catch (cause) {
      // ZipCrypto's own check lets one wrong password in 256 through.
      if (method.cipher !== 'ZipCrypto' || !(cause instanceof CorruptArchiveError)) throw cause;
      throw new UnsupportedArchiveError(
        `The password for ${name} is wrong, or the entry is damaged.`,
        { reason: 'wrong-password', cause },
      );
    }
  }

  #decompress(data: Chunks, codec: Codec | undefined): Chunks {
    if (!codec) return data;
    const { size, compressedSize } = this.#record;
    const verb = codec === 'deflate' ? 'inflate' : `decompress as ${codec}`;
    const damaged = (cause: unknown): Error => this.#damaged(`it does not ${verb}`, cause);
    return decompress(codec, data, { subject: quote(this.#name), size, compressedSize, damaged });
  }

  #checkExtent(): ByteRange {
    const { extent } = this;
    if (!Number.isSafeInteger(this.#record.size))
      throw this.#damaged('it states an impossible size');
    if (this.#place.start < 0) throw this.#damaged('it starts before the file does');
    if (!extent) throw this.#overlaps();
    return extent;
  }

  /** Gives the local header's length. */
  #checkHeader(header: Uint8Array): number {
    const { start, limit } = this.#place;
    const length = headerLength(header);
    if (length === undefined) throw this.#damaged(`no header is at ${start}`);
    if (start + length + this.#record.compressedSize > limit) throw this.#overlaps();
    return length;
  }

  /** The last chunk waits for the verdict, so that nobody holds all of a bad entry. */
  async *#verify(chunks: Chunks, hasCrc32: boolean): AsyncIterable<Uint8Array> {
    const { size, crc32: stated } = this.#record;
    let count = 0;
    let crc = 0;
    let last: Uint8Array | undefined;
    for await (const chunk of chunks) {
      if (chunk.length === 0) continue;
      count += chunk.length;
      if (count > size) throw this.#damaged(`it inflates beyond its stated size of ${size} bytes`);
      crc = crc32(chunk, crc);
      if (count < size) yield chunk;
      else last = chunk;
    }
    if (count < size) throw this.#wrongSize(count);
    if (hasCrc32 && crc !== stated) {
      throw this.#damaged(`expected the CRC-32 checksum ${hex(stated)}, got ${hex(crc)}`);
    }
    if (last) yield last;
  }

  #wrongSize(count: number): CorruptArchiveError {
    return this.#damaged(`expected a size of ${this.#record.size} bytes, got ${count}`);
  }

  #overlaps(): CorruptArchiveError {
    return this.#damaged('it overlaps the next entry or the directory');
  }

  #damaged(reason: string, cause?: unknown): CorruptArchiveError {
    const wrapped = this.#place.mayHaveWrapped
      ? ' The zip is over 4 GiB and was written without Zip64, so its sizes and offsets have wrapped.'
      : '';
    const message = `${quote(this.#name)} is damaged: ${reason}.${wrapped}`;
    return new CorruptArchiveError(message, cause === undefined ? undefined : { cause });
  }
}

function hex(crc: number): string {
  return crc.toString(16).padStart(8, '0');
}
