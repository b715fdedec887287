// A zip's directory, kept as its own bytes and a few numbers for each record. As objects, a million
// records would take ten times the memory.
import type { ByteRange } from '@core/readseeker';
import { ArchiveLimitError, CorruptArchiveError } from '../errors.js';
import { uint32 } from '../fields.js';
import type { Input } from '../input.js';
import { DIGITAL_SIGNATURE, type EndRecord } from './end-record.js';
import {
  parseRecord,
  RECORD_BYTES,
  RECORD_SIGNATURE,
  recordLength,
  type ZipRecord,
} from './record.js';
import { hasPartName, lacksStart, SPLIT_HINT, wrongPartCount } from './split.js';
import { hasWrapped, unwrapOffsets } from './wrapped-offsets.js';

/** Where an entry is in the file. */
export interface Place {
  /** Of the local header. */
  readonly start: number;
  /** Where the next entry's data, or the directory, starts. */
  readonly limit: number;
  /** Where its record in the directory is. */
  readonly record: ByteRange;
  /** Whether the zip is over 4 GiB and lacks Zip64, so that its sizes and offsets may have wrapped. */
  readonly mayHaveWrapped: boolean;
}

export interface Directory {
  readonly count: number;
  recordAt(index: number): ZipRecord;
  placeAt(index: number): Place;
}

/** Reads the directory that `end` describes. */
export async function readDirectory(input: Input, end: EndRecord): Promise<Directory> {
  checkDirectory(input, end);
  const bytes = await fetchDirectory(input, end);
  const positions = findRecords(bytes);
  const count = positions.length;
  if (count % 2 ** 16 !== end.entryCount % 2 ** 16 && end.entryCount !== 0xffff) {
    throw damaged(`expected ${end.entryCount} entries, got ${count}`);
  }
  const recordAt = (index: number): ZipRecord => parseRecord(bytes, positions[index] ?? 0);

  const starts = new Float64Array(count);
  const lengths = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const { part, offset, compressedSize } = recordAt(index);
    const partStart = end.partCount > 1 ? (input.partStarts[part] ?? Infinity) : 0;
    starts[index] = partStart + offset + end.prefixBytes;
    lengths[index] = compressedSize;
  }
  if (starts.some((start) => start < 0)) throw lacksStart(input, end);
  const mayHaveWrapped = hasWrapped(end);
  if (mayHaveWrapped) await unwrapOffsets(input, end, starts, lengths);
  const limits = findLimits(starts, lengths, end.directory.start);

  const placeAt = (index: number): Place => {
    const at = positions[index] ?? 0;
    const recordStart = end.directory.start + at;
    return {
      start: starts[index] ?? 0,
      limit: limits[index] ?? 0,
      record: { start: recordStart, end: recordStart + recordLength(bytes, at) },
      mayHaveWrapped,
    };
  };
  return { count, recordAt, placeAt };
}

function checkDirectory(input: Input, end: EndRecord): void {
  const { directory, partCount } = end;
  const length = directory.end - directory.start;
  const limit = input.settings.maxZipDirectoryBytes;
  if (partCount > 1 && partCount !== input.partStarts.length) throw wrongPartCount(input, end);
  if (directory.start < 0) {
    if (hasPartName(input)) throw lacksStart(input, end);
    throw new CorruptArchiveError(
      `The zip is truncated or damaged: its directory of ${length} bytes does not fit in it. ` +
        SPLIT_HINT,
    );
  }
  if (length > limit) {
    throw new ArchiveLimitError(
      `The zip's directory is ${length} bytes, over the limit of ${limit}. ` +
        'Raise `maxDirectoryBytes`.',
    );
  }
}

async function fetchDirectory(
  input: Input,
  { directory: { start, end }, tail, tailStart }: EndRecord,
): Promise<Uint8Array> {
  const inTail = tail.subarray(Math.max(0, start - tailStart), end - tailStart);
  if (start >= tailStart) return inTail;

  const bytes = allocate(end - start);
  let count = 0;
  for await (const chunk of input.direct.range(start, tailStart)) {
    bytes.set(chunk, count);
    count += chunk.length;
    // What is no directory shows at once, and the rest of it need not be fetched.
    if (count >= RECORD_BYTES) checkSignature(bytes, 0);
  }
  bytes.set(inTail, count);
  return bytes;
}

function allocate(length: number): Uint8Array {
  try {
    return new Uint8Array(length);
  } catch (cause) {
    throw new ArchiveLimitError(`The zip's directory is ${length} bytes, too many to hold.`, {
      cause,
    });
  }
}

/** Where each record starts. */
function findRecords(bytes: Uint8Array): Float64Array {
  const positions = new Float64Array(Math.floor(bytes.length / RECORD_BYTES));
  let count = 0;
  for (let at = 0; at < bytes.length; at += recordLength(bytes, at)) {
    if (uint32(bytes, at) === DIGITAL_SIGNATURE) break;
    checkSignature(bytes, at);
    if (at + recordLength(bytes, at) > bytes.length) throw damaged('its last record is cut short');
    positions[count++] = at;
  }
  return positions.subarray(0, count);
}

function checkSignature(bytes: Uint8Array, at: number): void {
  if (uint32(bytes, at) === RECORD_SIGNATURE) return;
  throw new CorruptArchiveError(
    "The zip's directory is damaged or encrypted: a record lacks its signature.",
  );
}

/**
 * An entry ends where the next begins, so one read brings its header and its data. Entries that
 * overlap, as in a zip bomb, do not fit in that room. One with no data takes room from no other.
 */
function findLimits(starts: Float64Array, lengths: Float64Array, end: number): Float64Array {
  const startOf = (index: number): number => starts[index] ?? 0;
  const order = new Uint32Array(starts.length).map((_, index) => index);
  const isInOrder = starts.every((start, index) => index === 0 || start >= startOf(index - 1));
  if (!isInOrder) order.sort((a, b) => startOf(a) - startOf(b));

  const limits = new Float64Array(starts.length);
  let next = end;
  for (const index of order.reverse()) {
    limits[index] = next;
    if (lengths[index] !== 0) next = Math.min(next, startOf(index));
  }
  return limits;
}

function damaged(reason: string): CorruptArchiveError {
  return new CorruptArchiveError(`The zip's directory is damaged: ${reason}.`);
}
