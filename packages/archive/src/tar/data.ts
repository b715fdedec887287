// A tar's uncompressed bytes, by whichever way they are had.
import type { ByteRange, Source } from '@core/readseeker';
import type { PassSource } from '../passes/pass-source.js';
import type { Compressor } from '../sniff.js';

/** A search for a name is likely to be followed by others, and a listing is not. */
export type Purpose = 'list' | 'search';

/** What reading content takes. */
export interface TarData {
  readonly compressor: Compressor | undefined;
  /** Of a plain tar, if it is known. A compressed tar's offsets are not those of its file. */
  readonly size: number | undefined;
  /** The source that is quickest to give the bytes at `offset`. */
  sourceAt(offset: number): Source;
  /** The source to hand out for reads at any offset, if there is one. */
  readonly seekable: Source | undefined;
  /** Drops from the caches what these bytes, which are damaged, were read from. */
  evict(range: ByteRange): Promise<void>;
  readonly reserve?: PassSource['reserve'];
}

/** What finding the members takes besides. */
export interface ScannedTar extends TarData {
  /** The count of all the bytes, once it is known. */
  readonly length: number | undefined;
  /** `length` bytes at `offset`, or as many as there are. The result is not to be changed. */
  readHeader(
    offset: number,
    length: number,
    purpose: Purpose,
    signal: AbortSignal,
  ): Promise<Uint8Array>;
  /** Says that members will be read out of order. */
  expectSeeks?(): void;
  /** Checks what follows the last member. */
  finish?(purpose: Purpose, signal: AbortSignal): Promise<void>;
}
