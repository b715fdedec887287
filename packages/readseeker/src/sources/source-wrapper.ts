import { asBytes, toOffset } from '../arguments.js';
import { derivedProvenance, type Provenance, provenanceOf, setProvenance } from '../identity.js';
import { linkSignals } from '../signals.js';
import type {
  ByteRange,
  Bytes,
  Offset,
  RangesResponse,
  ReadOptions,
  RemoteInfo,
  Source,
} from '../source.js';
import { BaseSource } from './base-source.js';

/** What a wrapper does to the bytes. One that overrides a way of reading is stored only if it says. */
export interface WrapperOptions {
  /** It gives the same bytes as the source, and so may share stored ones with it. */
  keepsBytes?: boolean | undefined;
  /** It changes the bytes. Wrappers with equal names must change them equally, so name the key too. */
  transform?: string | undefined;
}

/** The way of reading that a subclass has made its own, on which the others are built. */
type Override = 'none' | 'stream' | 'readAt' | 'both';

/** A range over an overridden `readAt` is read in pieces that double between these sizes. */
const MIN_PIECE = 64 * 1024;
const MAX_PIECE = 4 * 1024 * 1024;

/**
 * Passes everything on to another source, and closes it. A subclass overrides `chunks` to see or
 * change the bytes, and every way of reading then goes through that. So it does if `range` or
 * `readAt` is overridden instead. Range lists are passed on only if none of the three is.
 */
export abstract class SourceWrapper<Inner extends Source = Source> extends BaseSource {
  protected readonly source: Inner;
  #knownOverride: Override | undefined;
  /** These tell a `range` that an overridden `readAt` calls while it serves a range itself. */
  #isCallingReadAt = false;
  readonly #signalsOfPieces = new WeakSet<AbortSignal>();

  constructor(source: Inner, { keepsBytes, transform }: WrapperOptions = {}) {
    super();
    this.source = source;
    setProvenance(this, () => {
      if (transform === undefined && (keepsBytes || this.isTransparent))
        return provenanceOf(source);
      const provenance: Provenance =
        transform === undefined
          ? { doubt: 'wrapper' }
          : derivedProvenance([source], `transform ${transform}`);
      return { ...provenance, hasInheritedValidators: this.etag === source.etag };
    });
  }

  get size(): number | undefined {
    return this.source.size;
  }

  get etag(): string | undefined {
    return this.source.etag;
  }

  get lastModified(): string | undefined {
    return this.source.lastModified;
  }

  get contentType(): string | undefined {
    return this.source.contentType;
  }

  get seekable(): boolean | undefined {
    return this.source.seekable;
  }

  get remoteInfo(): RemoteInfo | undefined {
    const info = this.source.remoteInfo;
    const mayList =
      this.isTransparent || this.requestRanges !== SourceWrapper.prototype.requestRanges;
    return !info || mayList ? info : { ...info, refusesLists: true };
  }

  override readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    if (this.#override === 'stream') return super.readAt(buffer, offset, options);
    return this.guard(options, (signal) =>
      this.source.readAt(asBytes(buffer, 'buffer'), toOffset(offset), { signal }),
    );
  }

  override range(start: Offset, end?: Offset, options?: ReadOptions): AsyncIterable<Uint8Array> {
    // A `readAt` that is built on `range` cannot also be what `range` is built on.
    const isCircular =
      this.#isCallingReadAt || (options?.signal && this.#signalsOfPieces.has(options.signal));
    if (isCircular) this.#knownOverride = 'both';
    return super.range(start, end, options);
  }

  /** A subclass that overrides a way of reading, and wants lists, calls the source's itself. */
  requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(options, async (signal) => {
      if (!this.isTransparent) return false;
      return this.source.requestRanges?.(ranges, consume, { signal }) ?? false;
    });
  }

  /** Whether no way of reading is overridden, so that the source may be read in its place. */
  protected get isTransparent(): boolean {
    return this.#override === 'none' && this.size === this.source.size;
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    if (this.#override === 'readAt') return this.#chunksByReadAt(start, end, signal);
    return this.source.range(start, end, { signal });
  }

  protected override dispose(): Promise<void> {
    return this.source.close();
  }

  /** It is found at the first read, since a subclass's fields are set after this constructor. */
  get #override(): Override {
    return (this.#knownOverride ??= findOverride(this));
  }

  async *#chunksByReadAt(
    start: number,
    end: number,
    outer: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { signal, unlink } = linkSignals(outer, this.lifetime);
    this.#signalsOfPieces.add(signal);
    try {
      for (let length = MIN_PIECE; start < end; length = Math.min(2 * length, MAX_PIECE)) {
        const piece = new Uint8Array(Math.min(length, end - start));
        const count = await this.#readPiece(piece, start, signal);
        if (this.#override !== 'readAt') return yield* this.source.range(start, end, { signal });
        yield piece.subarray(0, count);
        if (count < piece.length) return;
        start += count;
      }
    } finally {
      unlink();
    }
  }

  #readPiece(piece: Uint8Array, start: number, signal: AbortSignal): Promise<number> {
    this.#isCallingReadAt = true;
    try {
      return this.readAt(piece, start, { signal });
    } finally {
      this.#isCallingReadAt = false;
    }
  }
}

/** The class nearest to `SourceWrapper` decides, since its calls of `super` are the ones that arrive. */
function findOverride(wrapper: object): Override {
  let found: Override = 'none';
  for (let at = wrapper; at !== SourceWrapper.prototype; at = Object.getPrototypeOf(at) as object) {
    const streams = Object.hasOwn(at, 'chunks') || Object.hasOwn(at, 'range');
    if (Object.hasOwn(at, 'readAt')) found = streams ? 'both' : 'readAt';
    else if (streams) found = 'stream';
  }
  return found;
}
