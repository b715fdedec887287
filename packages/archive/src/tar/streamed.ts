import type { ByteRange, Source } from '@core/readseeker';
import { IS_GUNZIP_STRICT } from '#zlib';
import { decompress } from '../codecs/decompress.js';
import { inflatedGzip, jobFor } from '../deflate/inflated.js';
import { CorruptArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import { PassSource } from '../passes/pass-source.js';
import { type Compressor, TAR_FORMATS } from '../sniff.js';
import type { Purpose, ScannedTar } from './data.js';

/** One for the listing, and one for a reader who follows behind it. */
const MAX_IDLE = 2;
const MIN_QUEUED_BYTES = 4 * 1024 * 1024;
/** How long a listing waits for a stream of an earlier member that is not being read. */
const PATIENCE_MS = 2000;
/** To get onto the better way of inflating, it is worth going through this much again. */
const CATCH_UP_BYTES = 1024 * 1024;
const NO_BYTES = new Uint8Array(0);

/**
 * A tar that is compressed, or whose server has no ranges. Its bytes come in passes from the start.
 * A tar.gz has a second way, which is slower but leaves checkpoints, for reads that are out of order.
 */
export class StreamedTar implements ScannedTar {
  readonly compressor: Compressor | undefined;
  readonly size: number | undefined;
  readonly seekable: Source | undefined;

  readonly #input: Input;
  readonly #job: ReturnType<typeof jobFor> & { onTrailingData(this: void): void };
  readonly #fromStart: PassSource;
  readonly #fromCheckpoints: PassSource | undefined;
  #firstBytes: Promise<Uint8Array> | undefined;
  #lastHeader = 0;
  #hasTrailingData = false;
  #expectsSeeks = false;

  constructor(input: Input, compressor: Compressor | undefined) {
    const { lifetime, settings } = input;
    const onDamage = (): Promise<void> => this.evict();
    this.#input = input;
    this.#job = {
      ...jobFor(`The ${compressor ? TAR_FORMATS[compressor] : 'tar'}`),
      onTrailingData: () => void (this.#hasTrailingData = true),
    };
    this.compressor = compressor;
    this.size = compressor ? undefined : input.size;
    this.#fromStart = new PassSource(
      { startFor: () => 0, produce: (_, signal) => this.#whole(signal) },
      {
        file: input,
        transform: `decompress ${compressor}`,
        size: this.size,
        seekable: false,
        maxIdle: MAX_IDLE,
        maxQueuedBytes: Math.max(settings.maxCacheBytes, MIN_QUEUED_BYTES),
        patienceMs: PATIENCE_MS,
        onDamage,
        signal: lifetime,
      },
    );
    if (compressor === 'gzip' && input.canSeek) {
      this.#fromCheckpoints = inflatedGzip(input.direct, {
        ...this.#job,
        maxCheckpointBytes: settings.maxCheckpointBytes,
        onDamage,
        signal: lifetime,
      });
    }
    const canHandOut = compressor === undefined || compressor === 'gzip';
    this.seekable = canHandOut ? (this.#fromCheckpoints ?? this.#fromStart) : undefined;
  }

  get length(): number | undefined {
    // What was ignored after the compressed data may be more of it, with a damaged start.
    if (this.#hasTrailingData) return undefined;
    return this.size ?? this.#fromStart.length ?? this.#fromCheckpoints?.length;
  }

  expectSeeks(): void {
    this.#expectsSeeks = true;
  }

  sourceAt(offset: number): PassSource {
    // Where both would start over, a read near the start is taken for the first of a loop.
    const isLoop = !this.#expectsSeeks && offset < CATCH_UP_BYTES;
    return this.#nearer(offset, isLoop || this.#fromStart.distanceTo(offset) === 0 ? 1 : 0);
  }

  reserve(range: ByteRange, caller?: AbortSignal): ReturnType<PassSource['reserve']> {
    return this.sourceAt(range.start).reserve(range, caller);
  }

  async readHeader(
    offset: number,
    length: number,
    purpose: Purpose,
    signal: AbortSignal,
  ): Promise<Uint8Array> {
    this.#lastHeader = offset;
    // Opening must start no pass, since it cannot know which way will be wanted.
    const first = this.#fromCheckpoints && (await (this.#firstBytes ??= this.#inflateHead()));
    if (first && offset + length <= first.length) return first.subarray(offset, offset + length);
    const source = this.#sourceFor(offset, purpose);
    return readUpTo(source, Math.min(offset, this.size ?? Infinity), length, signal);
  }

  /** A compressor's checksum comes after the last byte, and a read beyond every byte gets there. */
  async finish(purpose: Purpose, signal: AbortSignal): Promise<void> {
    if (!this.compressor) return;
    await readUpTo(this.#sourceFor(this.#lastHeader, purpose), 2 ** 52, 1, signal);
  }

  /** Any of the compressed bytes may be the bad ones. */
  evict(): Promise<void> {
    return this.#input.evict([{ start: 0, end: this.#input.size ?? Infinity }]);
  }

  #sourceFor(offset: number, purpose: Purpose): PassSource {
    return this.#nearer(offset, purpose === 'list' ? CATCH_UP_BYTES : -CATCH_UP_BYTES);
  }

  /** The way that has less to go through, with `bias` bytes in favour of the one from the start. */
  #nearer(offset: number, bias: number): PassSource {
    const [first, second] = [this.#fromStart, this.#fromCheckpoints];
    return !second || first.distanceTo(offset) < second.distanceTo(offset) + bias ? first : second;
  }

  #whole(signal: AbortSignal): AsyncIterable<Uint8Array> {
    const { compressor } = this;
    const data = this.#input.whole(signal);
    if (!compressor) return data;
    const content = decompress(compressor, data, { ...this.#job, signal });
    return compressor === 'gzip' && IS_GUNZIP_STRICT
      ? this.#withFallback(content, signal)
      : content;
  }

  /** A browser calls padding, a signature or a second member damage. The slower way can tell. */
  async *#withFallback(
    content: AsyncIterable<Uint8Array>,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    let offset = 0;
    try {
      for await (const chunk of content) {
        offset += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!(error instanceof CorruptArchiveError)) throw error;
      const source =
        this.#fromCheckpoints ??
        inflatedGzip(this.#input, { ...this.#job, maxCheckpointBytes: 0, signal });
      yield* source.range(offset, undefined, { signal });
    }
  }

  async #inflateHead(): Promise<Uint8Array> {
    try {
      for await (const chunk of decompress('gzip', [await this.#input.head()], this.#job)) {
        return chunk;
      }
    } catch {
      // The pass that is started instead reports what is wrong, if anything is.
    }
    return NO_BYTES;
  }
}
