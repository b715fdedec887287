import { type ByteRange, type Source, section } from '@core/readseeker';
import { abortable, linkSignals } from '@core/readseeker/internal';
import { crc32, inflateAtOnce } from '#zlib';
import { ChunkReader, type Chunks, collect } from '../chunk-reader.js';
import { type Codec, decompress } from '../codecs/decompress.js';
import { inflated } from '../deflate/inflated.js';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import { quote } from '../text.js';
import type { Place } from './directory.js';
import { EntrySource } from '../entry-source.js';
import { methodOf } from './methods.js';
import { HEADER_BYTES, headerLength, type ZipRecord } from './record.js';

/** With the longest name and the longest extra field. */
const MAX_HEADER_BYTES = HEADER_BYTES + 2 * 0xffff;
/** This much inflates in about a millisecond, so it need not be streamed. */
const SHORT_BYTES = 256 * 1024;

/** Decrypts an entry's data. */
type Unlock = (data: Chunks) => Chunks;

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
    if (compressedSize === 0 || start + HEADER_BYTES + compressedSize > limit) {
      return undefined;
    }
    return { start, end: Math.min(limit, start + MAX_HEADER_BYTES + compressedSize) };
  }

  async *chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    try {
      yield* this.#checkedChunks(signal);
    } catch (error) {
      await this.#evictIfDamaged(error);
      throw error;
    }
  }

  async *#checkedChunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    const method = methodOf(this.#name, this.#record);
    const { size, compressedSize } = this.#record;
    // Some writers mark an empty entry as deflated and give it no data at all.
    if (compressedSize === 0) return yield* this.#verify([], true);

    const extent = this.#checkExtent();
    const unlock = method.cipher ? await this.#unlocker(signal) : undefined;
    const isShort = Math.max(size, extent.end - extent.start) <= SHORT_BYTES;
    try {
      const content = isShort
        ? await this.#atOnce(extent, method.codec, unlock, signal)
        : this.#streamed(extent, method.codec, unlock, signal);
      yield* this.#verify(content, method.hasCrc32);
    } catch (cause) {
      // ZipCrypto's own check lets one wrong password in 256 through.
      if (method.cipher !== 'ZipCrypto' || !(cause instanceof CorruptArchiveError)) throw cause;
      throw new UnsupportedArchiveError(
        `The password for ${quote(this.#name)} is wrong, or the entry is damaged.`,
        { reason: 'wrong-password', cause },
      );
    }
  }

  async source(signal: AbortSignal): Promise<Source> {
    const { codec, cipher } = methodOf(this.#name, this.#record);
    if (cipher || (codec && codec !== 'deflate')) {
      throw new UnsupportedArchiveError(
        `${quote(this.#name)} is ${cipher ? 'encrypted' : 'compressed'}, so it cannot seek. ` +
          `${cipher ? '' : `Of the methods, deflate can and ${codec} cannot. `}Use \`stream()\` or \`bytes()\`.`,
      );
    }
    const { cache, lifetime } = this.#input;
    const { size, compressedSize, crc32 } = this.#record;
    const isStored = !codec || compressedSize === 0;
    if (isStored && size !== compressedSize) throw this.#wrongSize(compressedSize);
    if (compressedSize === 0) return section(cache, 0, 0);

    const start = await this.#findData(signal).catch(async (error: unknown) => {
      await this.#evictIfDamaged(error);
      throw error;
    });
    const data = section(cache, start, start + compressedSize);
    if (isStored) {
      const inFile = (range: ByteRange): ByteRange => ({
        start: start + range.start,
        end: start + range.end,
      });
      return new EntrySource(data, (ranges) => this.#input.evict(ranges.map(inFile)));
    }
    const content = inflated(data, {
      size,
      crc32,
      subject: quote(this.#name),
      damaged: (cause) =>
        this.#damaged('it does not inflate to its stated size and checksum', cause),
      maxCheckpointBytes: this.#input.settings.maxCheckpointBytes,
      signal: lifetime,
    });
    return new EntrySource(content, () => this.#evict());
  }

  /** Reads the local header, and gives the offset of what follows it. */
  async #findData(signal: AbortSignal): Promise<number> {
    const { start } = this.#checkExtent();
    const { mayHaveWrapped, limit } = this.#place;
    const header = await readUpTo(this.#input.cache, start, HEADER_BYTES, signal);
    const dataStart = start + this.#checkHeader(header);
    // No checksum would show that the entry goes on for another 4 GiB.
    if (mayHaveWrapped && limit - dataStart >= 2 ** 32 + this.#record.compressedSize) {
      throw this.#damaged('it is longer than its stated size');
    }
    return dataStart;
  }

  async #atOnce(
    { start, end }: ByteRange,
    codec: Codec | undefined,
    unlock: Unlock | undefined,
    signal: AbortSignal,
  ): Promise<Chunks> {
    const { size, compressedSize } = this.#record;
    const bytes = await readUpTo(this.#input.cache, start, end - start, signal);
    const stored = bytes.subarray(this.#checkHeader(bytes)).subarray(0, compressedSize);
    const data = unlock ? await collect(unlock([stored])) : stored;
    const content = codec === 'deflate' ? inflateAtOnce(data, size) : undefined;
    return content ? [content] : this.#decompress([data], codec, signal);
  }

  async *#streamed(
    { start, end }: ByteRange,
    codec: Codec | undefined,
    unlock: Unlock | undefined,
    outer: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    // A decoder may be waiting for the network when we leave, and only an abort ends that.
    const request = new AbortController();
    const { signal, unlink } = linkSignals(request.signal, outer);
    const reader = new ChunkReader(this.#input.cache.range(start, end, { signal }));
    try {
      await reader.skip(this.#checkHeader(await reader.read(HEADER_BYTES)) - HEADER_BYTES);
      const stored = reader.take(this.#record.compressedSize);
      yield* this.#decompress(unlock?.(stored) ?? stored, codec, signal);
      // A request that is read to its end leaves its connection for the next.
      await reader.skip(Infinity);
    } finally {
      request.abort();
      unlink();
      await reader.close();
    }
  }

  async #unlocker(signal: AbortSignal): Promise<Unlock> {
    const name = quote(this.#name);
    const password = await abortable(this.#input.settings.password(), signal);
    if (!password) {
      throw new UnsupportedArchiveError(`${name} is encrypted. Pass \`password\` to read it.`, {
        reason: 'missing-password',
      });
    }
    const { decrypt } = await import('./decrypt.js');
    const damaged = (cause: unknown): Error => this.#damaged('it fails authentication', cause);
    return (data) => decrypt(data, { name, record: this.#record, password, damaged });
  }

  #decompress(data: Chunks, codec: Codec | undefined, signal: AbortSignal): Chunks {
    if (!codec) return data;
    const { size, compressedSize } = this.#record;
    const verb = codec === 'deflate' ? 'inflate' : `decompress as ${codec}`;
    const damaged = (cause: unknown): Error => this.#damaged(`it does not ${verb}`, cause);
    const maxHeldBytes = this.#input.settings.maxEntryBytes;
    const subject = quote(this.#name);
    return decompress(codec, data, {
      subject,
      size,
      compressedSize,
      maxHeldBytes,
      damaged,
      signal,
    });
  }

  async #evictIfDamaged(error: unknown): Promise<void> {
    // ZipCrypto blames the password too.
    const fault = error instanceof UnsupportedArchiveError ? error.cause : error;
    if (fault instanceof CorruptArchiveError) await this.#evict();
  }

  /** The fault may be in the data, or in the record that the data was held against. */
  #evict(): Promise<void> {
    const { extent } = this;
    return this.#input.evict(extent ? [extent, this.#place.record] : [this.#place.record]);
  }

  #checkExtent(): ByteRange {
    const { extent } = this;
    if (!Number.isSafeInteger(this.#record.size))
      throw this.#damaged('it states an impossible size');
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
    const split = this.#input.partStarts.length > 1 ? ' Check that the parts are in order.' : '';
    const message = `${quote(this.#name)} is damaged: ${reason}.${wrapped}${split}`;
    return new CorruptArchiveError(message, cause === undefined ? undefined : { cause });
  }
}

function hex(crc: number): string {
  return crc.toString(16).padStart(8, '0');
}
