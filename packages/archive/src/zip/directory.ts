import { ChunkReader } from '../chunk-reader.js';
import { ArchiveEntry } from '../entry.js';
import { ArchiveLimitError, CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import type { Input } from '../input.js';
import type { Entry } from '../types.js';
import { ZipContent } from './content.js';
import type { EndRecord } from './end-record.js';
import { parseRecords, type ZipRecord } from './records.js';

/** Parsing in batches keeps pace with the download. The longest record, 192 KiB, fits in one. */
const BATCH_BYTES = 256 * 1024;

/** The entries of the zip that `end` describes. */
export async function readDirectory(input: Input, end: EndRecord): Promise<Entry[]> {
  checkDirectory(end, input.settings.maxDirectoryBytes);
  const records = await readRecords(input, end);
  if (records.length % 2 ** 16 !== end.entryCount % 2 ** 16 && end.entryCount !== 0xffff) {
    throw new CorruptArchiveError(
      `The zip's directory is damaged: expected ${end.entryCount} entries, got ${records.length}.`,
    );
  }

  // An entry ends where the next begins, so one read brings its header and its data. Entries that
  // overlap, as in a zip bomb, do not fit in that room.
  const contents = records.map((record) => new ZipContent(input.cache, record));
  let next = end.directory.start;
  for (const content of contents.toSorted((a, b) => a.record.offset - b.record.offset).reverse()) {
    content.limit = next;
    next = Math.min(next, content.record.offset);
  }
  return contents.map((content) => new ArchiveEntry(input, content.record, content));
}

function checkDirectory({ directory, isSplit }: EndRecord, limit: number): void {
  const length = directory.end - directory.start;
  if (isSplit) {
    throw new UnsupportedArchiveError(
      'This is one part of a split zip. Join the parts first, with `zip -s 0`.',
    );
  }
  if (directory.start < 0) {
    throw new CorruptArchiveError(
      `The zip is truncated or damaged: its directory of ${length} bytes does not fit in it.`,
    );
  }
  if (length > limit) {
    throw new ArchiveLimitError(
      `The zip's directory is ${length} bytes, over the limit of ${limit}. ` +
        'Raise `maxDirectoryBytes`.',
    );
  }
}

async function readRecords(input: Input, end: EndRecord): Promise<ZipRecord[]> {
  const records: ZipRecord[] = [];
  const reader = new ChunkReader(directoryChunks(input, end));
  const batch = new Uint8Array(BATCH_BYTES);
  let filled = 0;
  try {
    for (let piece; (piece = await reader.next(BATCH_BYTES - filled)); ) {
      batch.set(piece, filled);
      filled += piece.length;
      const parsed = await parseRecords(batch.subarray(0, filled), end.prefixBytes);
      records.push(...parsed.records);
      batch.copyWithin(0, parsed.length, filled);
      filled -= parsed.length;
    }
  } finally {
    await reader.close();
  }
  if (filled > 0) {
    throw new CorruptArchiveError("The zip's directory is damaged: its last record is cut short.");
  }
  return records;
}

async function* directoryChunks(
  input: Input,
  { directory: { start, end }, tail, tailStart }: EndRecord,
): AsyncIterable<Uint8Array> {
  if (start < tailStart) yield* input.range(start, tailStart);
  yield tail.subarray(Math.max(0, start - tailStart), end - tailStart);
}
