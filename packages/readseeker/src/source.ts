/// <reference lib="esnext.disposable" preserve="true" />

/** A run of bytes. `end` is exclusive, as in `Blob.slice`. */
export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

/** Memory to read into or from. Whatever its element type, it is taken as plain bytes. */
export type Bytes = ArrayBufferView | ArrayBufferLike;

/** A position in a file. A bigint must still be below 2^53. */
export type Offset = number | bigint;

export interface ReadOptions {
  /** Aborting rejects the call with the signal's reason and frees its request. */
  signal?: AbortSignal | undefined;
}

/**
 * One version of one file, readable at any offset.
 *
 * A read gives the right bytes or throws. Starting at exactly the size gives no bytes, starting
 * beyond it is an `InvalidRangeError`, and running over the end is clamped. Bytes handed to the
 * caller are the caller's to keep or change. Whoever opens a source closes it.
 */
export interface Source extends AsyncDisposable {
  /** `undefined` until the origin tells; once known, it never changes. */
  readonly size: number | undefined;
  /** Header text, as are `lastModified` and `contentType`. */
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  readonly contentType?: string | undefined;
  /** `false` for a source that should be read forwards by one reader, never split or read ahead. */
  readonly seekable?: boolean | undefined;
  /** Hints for a caller that plans requests. A source that is not remote has none. */
  readonly remoteInfo?: RemoteInfo | undefined;

  /** Fills `buffer` and resolves to the count; short only at the end. Safe to call concurrently. */
  readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number>;

  /**
   * Exactly these bytes, clamped to the size, in chunks that are never empty. `end` defaults to
   * `Infinity`, which may also be passed. Leaving the loop frees the request. Chunks may share an
   * `ArrayBuffer`, so copy one before transferring it.
   */
  range(start: number, end?: number, options?: ReadOptions): AsyncIterable<Uint8Array>;

  /**
   * Asks for sorted, disjoint `ranges` in one request and lends the 206 response to `consume`.
   * Resolves to `false` when the origin will not answer that. Most callers want `readRanges` of
   * `@core/parallel`, which is built on this.
   */
  requestRanges?(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean>;

  /** Rejects reads in flight, and all later ones, with `ClosedError`. Closing twice is harmless. */
  close(): Promise<void>;
}

/** What to compare to notice a replaced file. Each level includes the ones after it. */
export type Validate = 'etag' | 'last-modified' | 'size' | 'off';

/** A `Source` as our own functions give it, whose reads take any buffer and a bigint offset. */
export interface OpenSource extends Source {
  readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number>;
  range(start: Offset, end?: Offset, options?: ReadOptions): AsyncIterable<Uint8Array>;
}

export interface RemoteInfo {
  /** It has no query and no login, so it is safe to show. `undefined` until it is known. */
  readonly url: string | undefined;
  /** The bytes that opening kept, which are read with no request. */
  readonly kept?: ByteRange | undefined;
  /** The option of that name: how much of the version each response is held to. */
  readonly validate?: Validate | undefined;
  /** Whether `requestRanges` is known to resolve to `false`. */
  readonly refusesLists?: boolean | undefined;
  /** How long opening waited for its response, connecting included, and then for its `bytes`. */
  readonly opening?: { firstByteMs: number; bodyMs: number; bytes: number } | undefined;
}

/** A 206 whose validators match the source. It may hold other ranges than were asked for. */
export interface RangesResponse {
  readonly contentType: string | undefined;
  readonly contentRange: string | undefined;
  /** The raw body. It is not resumed: a cut or a stall throws `NetworkError`. */
  readonly body: AsyncIterable<Uint8Array>;
  /** Throws `ContentHasChangedError` if the total stated by a part is not this file's. */
  checkSize(size: number | undefined): void;
}
