// What the blocks of a saved index hold. docs/archive-index.md describes it.
import type { Source } from '@core/readseeker';
import { identify } from '@core/readseeker/internal';
import { crc32 } from '#zlib';
import { isCount } from '../tar/rows.js';

export const MEMBERS_PER_PAGE = 128;
export const NAMES_PER_BUCKET = 1024;
/** A name's hash, and the number of its member. */
export const NAME_BYTES = 8;
export const CHECKSUMS_PER_BLOCK = 4096;
export const CHECKSUM_BYTES = 4;
export const MIN_SPAN_BYTES = 4096;
export const MAX_SPAN_BYTES = 16 * 1024 * 1024;
export const MAX_CHECKPOINTS = 65_536;

/** The last five are a `StreamState`'s, and are left out before a gzip member. */
export type SavedCheckpoint =
  | [input: number, output: number]
  | [
      input: number,
      output: number,
      start: number,
      bits: number,
      byte: number,
      length: number,
      crc: number,
    ];

/** Block 0, as JSON. */
export interface Summary {
  /** Of the file. */
  readonly size: number;
  /** Checksums of the file's URL and of its validator, if it had both. */
  readonly version: Version | null;
  /** The file has a checksum for each span of this length. */
  readonly spanBytes: number;
  /** How many, or `null` if the file was not read as a tar. */
  readonly members: number | null;
  readonly gzip: {
    /** Where the gzip data ends. */
    readonly end: [input: number, output: number];
    /** Whether one trailer has the checksum of all the data. */
    readonly isOneMember: boolean;
    readonly checkpoints: SavedCheckpoint[];
  } | null;
}

export type Version = [url: number, validator: number];

/** The number of the first block of each kind, and the count of all. */
export interface Layout {
  readonly buckets: number;
  readonly pages: number;
  readonly checksums: number;
  readonly windows: number;
  readonly count: number;
}

export function layoutOf({ size, spanBytes, members, gzip }: Summary): Layout {
  const pages = 1 + bucketCount(members ?? 0);
  const checksums = pages + Math.ceil((members ?? 0) / MEMBERS_PER_PAGE);
  const windows = checksums + Math.ceil(size / spanBytes / CHECKSUMS_PER_BLOCK);
  return {
    buckets: 1,
    pages,
    checksums,
    windows,
    count: windows + (gzip?.checkpoints.length ?? 0),
  };
}

export function bucketCount(members: number): number {
  return Math.ceil(members / NAMES_PER_BUCKET);
}

/** An index may be published, so it holds no URL in the clear. */
export async function versionOf(file: Source, signal: AbortSignal): Promise<Version | null> {
  const identity = await identify(file, { signal });
  if ('doubt' in identity) return null;
  const sum = (text: string): number => crc32(new TextEncoder().encode(text));
  return [sum(identity.url), sum(identity.validator.join('\n'))];
}

export function isSummary(value: unknown): value is Summary {
  const { size, version, spanBytes, members, gzip } = (value ?? {}) as Summary;
  return (
    isCount(size) &&
    (version === null || isCounts(version, 2)) &&
    isCount(spanBytes) &&
    spanBytes >= MIN_SPAN_BYTES &&
    spanBytes <= MAX_SPAN_BYTES &&
    (members === null || isCount(members)) &&
    (gzip === null || isGzipSummary(gzip, size))
  );
}

function isGzipSummary(gzip: Summary['gzip'] | undefined, size: number): boolean {
  const { end, checkpoints } = gzip ?? {};
  if (!isCounts(end, 2) || end[0] > size || !Array.isArray(checkpoints)) return false;
  if (checkpoints.length > MAX_CHECKPOINTS || JSON.stringify(checkpoints[0]) !== '[0,0]')
    return false;
  return checkpoints.every((checkpoint, index) => {
    if (!isCounts(checkpoint, 2) && !isCounts(checkpoint, 7)) return false;
    const [input, output, , bits = 0, byte = 0, , crc = 0] = checkpoint;
    const [lastInput, lastOutput] = checkpoints[index - 1] ?? [-1, -1];
    const isInOrder = lastInput < input && input < end[0] && lastOutput < output;
    return isInOrder && output <= end[1] && bits < 8 && byte < 2 ** 8 && crc < 2 ** 32;
  });
}

function isCounts(value: unknown, length: number): value is number[] {
  return Array.isArray(value) && value.length === length && value.every(isCount);
}
