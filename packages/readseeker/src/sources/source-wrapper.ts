import { asBytes, signalOf, toOffset } from '../arguments.js';
import { derivedProvenance, type Provenance, provenanceOf, setProvenance } from '../identity.js';
import { linkSignals } from '../signals.js';
import type {
  ByteRange,
  Bytes,
  Offset,
  OpenSource,
  RangesResponse,
  ReadOptions,
  RemoteInfo,
  Source,
} from '../source.js';
import { BaseSource } from './base-source.js';

/**
 * What a wrapper does to the bytes. One that overrides a way of reading is stored only if it says.
 * This speaks for its subclasses too, so one that changes the bytes further must say so anew.
 */
export interface WrapperOptions {
  /** It gives the same bytes as the source, and so may share stored ones with it. */
  keepsBytes?: boolean | undefined;
  /** It changes the bytes. Wrappers with equal names must change them equally, so name the key too. */
  transform?: string | undefined;
}

type Chunks = (start: number, end: number, signal: AbortSignal) => AsyncIterable<Uint8Array>;
type Methods = Pick<OpenSource, 'readAt' | 'range'> & { chunks: Chunks };

/** A class, or an instance with fields, that overrides `readAt`, or `chunks` or `range`, or both. */
interface Layer {
  readonly methods: Methods;
  readonly hasReadAt: boolean;
  readonly hasStream: boolean;
}

/** A range over an overridden `readAt` is read in pieces that double between these sizes. */
const MIN_PIECE = 64 * 1024;
const MAX_PIECE = 4 * 1024 * 1024;

/**
 * Passes everything on to another source, and closes it. A subclass overrides `chunks` to see or
 * change the bytes, and every way of reading then goes through that. So it does if `range` or
 * `readAt` is overridden instead. A class that overrides both `readAt` and one of the others must
 * keep the two in step itself. Range lists are passed on only if none of the three is overridden.
 */
export abstract class SourceWrapper<Inner extends Source = Source> extends BaseSource {
  protected readonly source: Inner;
  /** A read with one of these is the subclass's own, made while it serves another. */
  readonly #ownSignals = new WeakSet<AbortSignal>();
  #isInReadAt = false;
  #knownLayers: Layer[] | undefined;

  constructor(source: Inner, { keepsBytes, transform }: WrapperOptions = {}) {
    super();
    this.source = source;
    // Callers reach these, and `super` reaches the methods below, which read the layer under it.
    for (const [name, value] of Object.entries(SourceWrapper.#entries)) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true });
    }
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
    const below = this.#layerBelow('hasReadAt');
    return this.guard(options, (signal) => {
      const source = below ? new View(this, this.#chunksOf(below)) : this.source;
      return source.readAt(asBytes(buffer, 'buffer'), toOffset(offset), { signal });
    });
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
    // This may be asked before a subclass's fields are set, so it settles nothing.
    const layers = this.#knownLayers ?? this.#findLayers();
    return layers.length === 0 && this.size === this.source.size;
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const below = this.#layerBelow('hasStream');
    if (below) return this.#chunksOf(below)(start, end, signal);
    return this.source.range(start, end, { signal });
  }

  protected override signalFor(options: ReadOptions | undefined): ReturnType<typeof linkSignals> {
    const linked = super.signalFor(options);
    if (options?.signal && this.#ownSignals.has(options.signal))
      this.#ownSignals.add(linked.signal);
    return linked;
  }

  protected override dispose(): Promise<void> {
    return this.source.close();
  }

  /** Each instance has these as its own, so that callers reach them before any override. */
  static readonly #entries = {
    readAt(
      this: SourceWrapper,
      buffer: Bytes,
      offset: Offset,
      options?: ReadOptions,
    ): Promise<number> {
      const top = this.#layers.at(-1);
      const isBuiltOnRange = top ? !top.hasReadAt : this.size !== this.source.size;
      if (this.#isOwn(options)) return this.#methods.readAt.call(this, buffer, offset, options);
      if (isBuiltOnRange) return BaseSource.prototype.readAt.call(this, buffer, offset, options);
      if (top && !top.hasStream) return this.#callReadAt(top, buffer, offset, options);
      return this.#methods.readAt.call(this, buffer, offset, options);
    },

    range(
      this: SourceWrapper,
      start: Offset,
      end?: Offset,
      options?: ReadOptions,
    ): AsyncIterable<Uint8Array> {
      const top = this.#layers.at(-1);
      if (!top || (top.hasReadAt && top.hasStream) || this.#isOwn(options)) {
        return this.#methods.range.call(this, start, end, options);
      }
      return this.#callRange(top, start, end, options);
    },
  };

  async #callReadAt(
    { methods }: Layer,
    buffer: Bytes,
    offset: Offset,
    options?: ReadOptions,
  ): Promise<number> {
    const { signal, unlink } = this.#ownSignalFor(options);
    const call = (): Promise<number> => {
      this.#isInReadAt = true;
      try {
        return methods.readAt.call(this, buffer, offset, { ...options, signal });
      } finally {
        this.#isInReadAt = false;
      }
    };
    try {
      return await call();
    } finally {
      unlink();
    }
  }

  async *#callRange(
    top: Layer,
    start: Offset,
    end?: Offset,
    options?: ReadOptions,
  ): AsyncIterable<Uint8Array> {
    const { signal, unlink } = this.#ownSignalFor(options);
    try {
      yield* top.hasStream
        ? this.#methods.range.call(this, start, end, { ...options, signal })
        : new View(this, this.#chunksOf(top)).range(start, end, { signal });
    } finally {
      unlink();
    }
  }

  /** The bytes of a layer, by the way of reading that it has. */
  #chunksOf(layer: Layer): Chunks {
    const { methods } = layer;
    if (!layer.hasStream)
      return (start, end, signal) => this.#readPieces(layer, start, end, signal);
    if (methods.range === BaseSource.prototype.range) return methods.chunks.bind(this);
    return (start, end, signal) => methods.range.call(this, start, end, { signal });
  }

  async *#readPieces(
    layer: Layer,
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    for (let length = MIN_PIECE; start < end; length = Math.min(2 * length, MAX_PIECE)) {
      const piece = new Uint8Array(Math.min(length, end - start));
      const count = await this.#callReadAt(layer, piece, start, { signal });
      yield piece.subarray(0, count);
      if (count < piece.length) return;
      start += count;
    }
  }

  #isOwn(options: ReadOptions | undefined): boolean {
    return this.#isInReadAt || (!!options?.signal && this.#ownSignals.has(options.signal));
  }

  /** It is always a new signal, since a caller may hold either of the two that it follows. */
  #ownSignalFor(options: ReadOptions | undefined): ReturnType<typeof linkSignals> {
    const linked = linkSignals(this.lifetime, signalOf(options) ?? this.lifetime);
    this.#ownSignals.add(linked.signal);
    return linked;
  }

  get #methods(): Methods {
    return Object.getPrototypeOf(this) as Methods;
  }

  /** The lowest first. They are settled at the first read, when a subclass's fields have been set. */
  get #layers(): Layer[] {
    return (this.#knownLayers ??= this.#findLayers());
  }

  /** The layer that a call of `super` has passed by, because it overrides only the other way. */
  #layerBelow(way: 'hasReadAt' | 'hasStream'): Layer | undefined {
    const index = this.#layers.findIndex((layer) => layer[way]);
    return index > 0 ? this.#layers[index - 1] : undefined;
  }

  #findLayers(): Layer[] {
    const entries: unknown[] = Object.values(SourceWrapper.#entries);
    const layers: Layer[] = [];
    for (const methods of overridersOf(this)) {
      const has = (name: keyof Methods): boolean =>
        Object.hasOwn(methods, name) && !entries.includes(methods[name]);
      const layer = { methods, hasReadAt: has('readAt'), hasStream: has('chunks') || has('range') };
      if (layer.hasReadAt || layer.hasStream) layers.unshift(layer);
    }
    for (const way of ['hasReadAt', 'hasStream'] as const) {
      // In "yes, no, yes", the top class's `super` would reach the lowest, and skip the middle one.
      if (/10+1/.test(layers.map((layer) => Number(layer[way])).join(''))) {
        throw new TypeError(
          'A wrapper must override the same way of reading as the class that it extends.',
        );
      }
    }
    return layers;
  }
}

/** The wrapper itself, and then the prototype of each class between it and `SourceWrapper`. */
function overridersOf(object: object): Methods[] {
  if (object === SourceWrapper.prototype) return [];
  return [object as Methods, ...overridersOf(Object.getPrototypeOf(object) as object)];
}

/** Keeps the contract of a source over one layer of a wrapper. */
class View extends BaseSource {
  readonly #wrapper: Source;
  protected readonly chunks: Chunks;

  constructor(wrapper: Source, chunks: Chunks) {
    super();
    this.#wrapper = wrapper;
    this.chunks = chunks;
  }

  get size(): number | undefined {
    return this.#wrapper.size;
  }
}
