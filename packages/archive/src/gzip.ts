import { canPrefetch } from '@core/cache';
import {
  BaseSource,
  type ByteRange,
  type OpenSource,
  type OwnedBytes,
  type ReadOptions,
  type Source,
} from '@core/readseeker';
import { abortable, deriveIdentity } from '@core/readseeker/internal';
import { inflatedGzip, jobFor } from './deflate/inflated.js';
import { CorruptArchiveError } from './errors.js';
import { readUpTo } from './input.js';
import { checkLimit, DEFAULT_MAX_CHECKPOINT_BYTES } from './options.js';
import type { PassSource } from './passes/pass-source.js';
import { type IndexSetting, type IndexTarget, resolveIndex } from './saved-index/setting.js';
import { decodeLatin1 } from './text.js';
import type { SaveIndexOptions } from './types.js';

const SUBJECT = 'The gzip file';
const TEXT = /^[\t\n\r -~]*$/;

export interface GunzipOptions {
  /** What `saveIndex` gave for this file. For a URL that needs options, pass an open Source. */
  index?: IndexTarget | undefined;
  /** The memory for checkpoints, at 32 KiB each. Past it, they are thinned. Default 16 MiB. */
  maxCheckpointBytes?: number | undefined;
}

/** Its `size` is `undefined` until a read has reached the end, or has loaded the index. */
export interface GunzippedSource extends OpenSource {
  /** Finds `size`, which a parser may need. Without an index, that takes one pass over the file. */
  measure(options?: ReadOptions): Promise<number>;
  /** Reads the file through once, and gives an index of it for the option `index`. */
  saveIndex(options?: SaveIndexOptions): Promise<OwnedBytes>;
}

/**
 * The content of a gzip file, of one member or many, readable at any offset. A read goes on from the
 * nearest of the checkpoints that earlier reads have left. Closing it closes `source`.
 */
export function gunzipped(source: Source, options: GunzipOptions = {}): GunzippedSource {
  if (typeof source?.range !== 'function') {
    throw new TypeError('`source` must be a Source, such as `await open(url)`.');
  }
  return new Gunzipped(source, options);
}

class Gunzipped extends BaseSource implements GunzippedSource {
  readonly #file: Source;
  readonly #index: IndexSetting | undefined;
  readonly #maxCheckpointBytes: number;
  #opening: Promise<PassSource> | undefined;
  #content: PassSource | undefined;

  constructor(file: Source, options: GunzipOptions) {
    super();
    const { index, maxCheckpointBytes = DEFAULT_MAX_CHECKPOINT_BYTES } = options;
    this.#file = file;
    this.#index = resolveIndex(index);
    this.#maxCheckpointBytes = checkLimit('maxCheckpointBytes', maxCheckpointBytes);
    deriveIdentity(this, [file], 'gunzip');
  }

  get size(): number | undefined {
    return this.#content?.length;
  }

  get seekable(): boolean | undefined {
    return this.#file.seekable;
  }

  measure(options?: ReadOptions): Promise<number> {
    return this.guard(options, async (signal) => {
      const content = await this.#open(signal);
      // A read beyond every byte gets to the end.
      await readUpTo(content, 2 ** 52, 1, signal);
      return content.length as number;
    });
  }

  saveIndex(options: SaveIndexOptions = {}): Promise<OwnedBytes> {
    return this.guard(options, async (signal) => {
      const { makeIndex } = await import('./saved-index/make.js');
      const file = this.#file;
      const whole = (request: AbortSignal) => file.range(0, undefined, { signal: request });
      const gzip = { subject: SUBJECT, onTrailingData };
      return makeIndex({ file, whole, gzip }, { ...options, signal });
    });
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    yield* (await this.#open(signal)).range(start, end, { signal });
  }

  protected override dispose(): Promise<void> {
    return this.#file.close();
  }

  /** A failure is not remembered. */
  #open(signal: AbortSignal): PassSource | Promise<PassSource> {
    if (this.#content) return this.#content;
    this.#opening ??= this.#openContent().finally(() => (this.#opening = undefined));
    return abortable(this.#opening, signal);
  }

  async #openContent(): Promise<PassSource> {
    const { lifetime: signal } = this;
    const options = {
      ...jobFor(SUBJECT),
      maxCheckpointBytes: this.#maxCheckpointBytes,
      onTrailingData,
      signal,
    };
    if (this.#index === undefined) {
      const onDamage = (): Promise<void> => this.#evict();
      return (this.#content = inflatedGzip(this.#file, { ...options, onDamage }));
    }
    const { openIndexed } = await import('./saved-index/checked-file.js');
    const { file, index } = await openIndexed(this.#file, {
      index: this.#index,
      isGzip: true,
      evict: (ranges) => this.#evict(ranges),
      lifetime: signal,
    });
    return (this.#content = inflatedGzip(file, { ...options, checkpoints: index.checkpoints() }));
  }

  /** Damaged bytes must not stay in a store, where they would outlive the mending of the file. */
  async #evict(ranges?: readonly ByteRange[]): Promise<void> {
    if (canPrefetch(this.#file)) await this.#file.evict(ranges).catch(() => {});
  }
}

/**
 * Text, such as a signature, is ignored. Anything else may be a member whose start is damaged, and
 * nothing else would show that content is missing.
 */
function onTrailingData(start: Uint8Array): void {
  if (TEXT.test(decodeLatin1(start))) return;
  throw new CorruptArchiveError(
    `${SUBJECT} goes on with bytes that are not gzip. Everything before them can be read.`,
    { reason: 'truncated' },
  );
}
