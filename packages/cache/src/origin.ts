import { type ByteRange, ContentHasChangedError, type Source } from '@core/readseeker';
import { LinkMeter } from './plan/link.js';

export interface OriginSettings {
  readonly clock: () => number;
  /** The longest file that is kept whole where the source cannot seek. */
  readonly wholeFileBytes: number;
}

/** The wrapped source as the cache reads it: timed, counted, and never again once its file has changed. */
export class Origin {
  bytesFetched = 0;
  /** How many responses have begun. */
  responses = 0;
  readonly source: Source;
  readonly clock: () => number;
  readonly meter: LinkMeter;
  readonly wholeFileBytes: number;
  refusesLists = false;

  #change: ContentHasChangedError | undefined;

  constructor(source: Source, { clock, wholeFileBytes }: OriginSettings) {
    this.wholeFileBytes = wholeFileBytes;
    this.source = source;
    this.clock = clock;
    this.meter = new LinkMeter(source.remoteInfo?.opening);
  }

  get isForwardOnly(): boolean {
    return this.source.seekable === false;
  }

  get size(): number | undefined {
    return this.source.size;
  }

  /** Without the size, a range in a list might lie beyond the end. */
  get takesLists(): boolean {
    if (this.refusesLists || this.size === undefined || this.isForwardOnly) return false;
    return this.source.requestRanges !== undefined && !this.source.remoteInfo?.refusesLists;
  }

  /** What opening kept, which the source gives with no request. */
  get kept(): ByteRange | undefined {
    return this.source.remoteInfo?.kept;
  }

  /** Whether the source cannot seek, and all of it fits in the cache, or up to `end` if it has no size. */
  isKeptWhole(end: number): boolean {
    return this.isForwardOnly && (this.size ?? end) <= this.wholeFileBytes;
  }

  /** Cuts `offset` at the size, which may come to light at any time. */
  clamp(offset: number): number {
    return Math.min(offset, this.size ?? Number.MAX_SAFE_INTEGER);
  }

  /** A source may report a change once and then go on with the new version. */
  checkVersion(): void {
    if (this.#change) throw this.#change;
  }

  noteFailure(error: unknown): void {
    if (error instanceof ContentHasChangedError) this.#change ??= error;
  }
}
