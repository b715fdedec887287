import { platform } from '#platform';
import { FIRST_WINDOW } from '../cursor/read-window.js';
import type { Validate } from '../source.js';
import {
  differentBytesError,
  findChange,
  isStrong,
  merge,
  Prefix,
  type Version,
} from '../version.js';
import {
  type FileState,
  hasOffset,
  type OffsetRequest,
  type Placement,
  type RangeRequest,
  type Verdict,
} from './judge/verdict.js';
import type { Settings } from './options.js';

/** A refusal may have been chance, so a longer range is tried again after this many short ones. */
const SHORT_RANGES_BEFORE_RETRY = 32;

/** What responses have shown of a file and its server, and what that means for the next request. */
export class ObservedFile implements FileState {
  readonly validate: Validate;
  readonly keepEncoding: boolean;
  version: Version;
  seekable: boolean | undefined;
  longestRange = 0;
  trustsLabels: boolean | undefined;
  /** A response came with no size and no validator, so later ones can be joined only by comparing. */
  mustCompare = false;

  readonly #singleRequest: boolean;
  /** The length of the last range that was refused for being too long. */
  #refusedLength: number | undefined;
  #servedSinceRefusal = 0;
  #prefix: Prefix | undefined;

  constructor({ size, etag, lastModified, validate, keepEncoding, singleRequest }: Settings) {
    this.version = merge({}, { size, etag, lastModified });
    this.validate = validate;
    this.keepEncoding = keepEncoding ?? false;
    this.#singleRequest = singleRequest ?? false;
  }

  /** Whether the headers alone would show that a later response is of another version. */
  get isIdentified(): boolean {
    const { size, etag, lastModified } = this.version;
    if (this.validate === 'off' || isStrong(etag)) return true;
    return size !== undefined && lastModified !== undefined;
  }

  /** Takes in what `verdict` shows, and returns it, or an error if earlier bytes contradict it. */
  learn(request: RangeRequest, verdict: Verdict): Verdict {
    if (this.#isShorterThanSeen(verdict.version?.size)) {
      return { kind: 'error', error: differentBytesError() };
    }
    if (verdict.version) this.version = merge(this.version, verdict.version);
    this.seekable = verdict.seekable ?? this.seekable;
    if (verdict.kind === 'bytes' && verdict.seekable && hasOffset(request)) {
      const { start, end } = verdict.placement;
      this.longestRange = Math.max(this.longestRange, end - start);
      this.#refusedLength = request.refusedLength ?? this.#refusedLength;
      this.#servedSinceRefusal = request.refusedLength ? 0 : this.#servedSinceRefusal + 1;
      if (this.#servedSinceRefusal >= SHORT_RANGES_BEFORE_RETRY) this.#refusedLength = undefined;
    }
    return verdict;
  }

  learnSize(size: number | undefined): void {
    const change = findChange(this.version, { size }, this.validate);
    if (change) throw change;
    if (this.#isShorterThanSeen(size)) throw differentBytesError();
    this.version = merge(this.version, { size });
  }

  /** The request for the bytes from `start` on. `isForward` means that all before them were read. */
  requestFor(start: number, wantedEnd: number, isForward: boolean): OffsetRequest {
    const singleRequest = this.#singleRequest;
    const { size, etag, lastModified } = this.version;
    const end = Math.min(
      singleRequest ? Infinity : wantedEnd,
      size ?? Infinity,
      start + this.#maxRange,
    );
    // A forward reader may start over and discard what it has had, if a changed file would show.
    const mayStartOver = isForward && (size ?? etag ?? lastModified) !== undefined;
    // Without ranges, a second pass takes the first window from what opening kept, and then asks.
    const isSecondPass = this.seekable === false && start <= FIRST_WINDOW;
    const mayReadWhole = singleRequest || start === 0 || mayStartOver || isSecondPass;

    // A browser accepts gzip unless there is a Range, and CORS may hide that it came.
    if (singleRequest && start === 0) {
      return { form: platform.isBrowser ? 'open-ended' : 'plain', start, end, mayReadWhole };
    }
    // Azure ignores an open-ended range, so it is closed whenever there is an end to close it at.
    return { form: end < Infinity ? 'closed' : 'open-ended', start, end, mayReadWhole };
  }

  /** Where bytes must be compared, only the first response may be a part, and it must start at 0. */
  mayJoin({ start, isReusable }: Placement): boolean {
    const { size, etag, lastModified } = this.version;
    const isVouchedFor = size !== undefined || isStrong(etag) || lastModified !== undefined;
    if (!isVouchedFor && this.validate !== 'off') this.mustCompare = true;
    return !this.mustCompare || (start === 0 && (isReusable || !this.#prefix));
  }

  /** The earlier bytes that a body must be compared with, unless the headers make that needless. */
  prefixFor({ start, isReusable }: Placement): Prefix | undefined {
    const isCompared = this.mustCompare || (start === 0 && isReusable && !this.isIdentified);
    return isCompared ? (this.#prefix ??= new Prefix()) : undefined;
  }

  /** Once a range was refused for its length, ranges double for as long as they stay below that. */
  get #maxRange(): number {
    if (this.#refusedLength === undefined) return Infinity;
    const served = Math.max(FIRST_WINDOW, this.longestRange);
    return 2 * served < this.#refusedLength ? 2 * served : served;
  }

  #isShorterThanSeen(size = Infinity): boolean {
    return size < (this.#prefix?.length ?? 0);
  }
}
