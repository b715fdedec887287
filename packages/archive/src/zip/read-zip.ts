import { fromBytes, RangeRequestsNotSupportedError, type Source } from '@core/readseeker';
import { ListedArchive } from '../archive.js';
import { collect } from '../chunk-reader.js';
import { ArchiveLimitError, CorruptArchiveError, NotAnArchiveError } from '../errors.js';
import { HEAD_BYTES, type Input, readUpTo } from '../input.js';
import { isErrorPage, kindOf, mayBeZip, notAnArchive } from '../sniff.js';
import type { Archive } from '../types.js';
import { readDirectory } from './directory.js';
import { type EndRecord, findEndRecord } from './end-record.js';
import { ZipListing } from './listing.js';
import { hasPartName, lacksEnd, SPLIT_HINT } from './split.js';

/** Opens `input` as a zip. `expected` is what to call it if it is none. */
export async function readZip(input: Input, expected: string, end?: EndRecord): Promise<Archive> {
  // Error pages tend to come without ranges or a length, so look before blaming the server.
  const head = input.canSeek ? undefined : await input.head();
  // A source that was opened lazily has learnt its size from that read.
  if (!head || input.canSeek) return listZip(input, expected, end);
  if (!mayBeZip(head)) throw notAZip(input, expected, head);

  const { maxDownloadBytes } = input.settings;
  if ((input.size ?? 0) <= maxDownloadBytes) return listZip(await download(input), expected);
  // With `singleRequest`, a zip of any size can be read by going through it again and again.
  return listZip(input, expected).catch((error: unknown) => {
    throw error instanceof RangeRequestsNotSupportedError ? tooLarge(maxDownloadBytes) : error;
  });
}

/** For an input whose size is known. */
export async function readEndRecord(input: Input): Promise<EndRecord | undefined> {
  const { size = 0, settings, partStarts } = input;
  const length = Math.min(size, settings.tail);
  return findEndRecord(await readUpTo(input.cache, size - length, length), size, partStarts);
}

async function listZip(input: Input, expected: string, found?: EndRecord): Promise<Archive> {
  const end = found ?? (await readEndRecord(input));
  try {
    // With bytes on both sides, the record may belong to a zip that is stored in another archive.
    const isDoubtful = !end || (!end.isLast && end.prefixBytes !== 0);
    if (isDoubtful) {
      const head = await input.head();
      if (!end || kindOf(head) || hasPartName(input)) throw notAZip(input, expected, head);
    }
    return new ListedArchive('zip', input, new ZipListing(input, await readDirectory(input, end)));
  } catch (error) {
    if (error instanceof CorruptArchiveError || error instanceof NotAnArchiveError) {
      const { size = 0, settings } = input;
      const start = Math.max(0, Math.min(size - settings.tail, end?.directory.start ?? size));
      await input.evict([
        { start: 0, end: Math.min(HEAD_BYTES, size) },
        { start, end: size },
      ]);
    }
    throw error;
  }
}

/** Why a file that starts with `head` has no directory of its own. */
function notAZip(input: Input, expected: string, head: Uint8Array): Error {
  const kind = kindOf(head);
  if (kind === 'zip') return lacksEnd(input, head) ?? truncated(input);
  // A part from the middle may start with anything.
  const mayBePart = input.partStarts.length > 1 ? !kind : hasPartName(input);
  const asPart = mayBePart && !isErrorPage(head) ? lacksEnd(input, head) : undefined;
  return asPart ?? notAnArchive(expected, head, SPLIT_HINT);
}

/** Downloads all of `input`, and gives an input that reads the copy. */
async function download(input: Input): Promise<Input> {
  const { settings, lifetime } = input;
  const { spool = holdInMemory, maxDownloadBytes } = settings;
  async function* chunks(): AsyncIterable<Uint8Array> {
    let count = 0;
    for await (const chunk of input.whole(lifetime)) {
      count += chunk.length;
      if (count > maxDownloadBytes) throw tooLarge(maxDownloadBytes);
      yield chunk;
    }
  }
  return input.withCopy(await spool(chunks()));
}

async function holdInMemory(chunks: AsyncIterable<Uint8Array>): Promise<Source> {
  return fromBytes(await collect(chunks));
}

function tooLarge(limit: number): ArchiveLimitError {
  return new ArchiveLimitError(
    'The file cannot be read by ranges, so the whole zip must be downloaded, and it is over ' +
      `the limit of ${limit} bytes. Raise \`maxDownloadBytes\`.`,
  );
}

function truncated({ size = 0, settings: { tail } }: Input): CorruptArchiveError {
  const padded = size > tail ? ` If over ${tail} bytes of padding follow it, raise \`tail\`.` : '';
  return new CorruptArchiveError(
    `The zip is truncated: its ${size} bytes do not end with a directory. ` +
      `Check that it was uploaded whole.${padded} ${SPLIT_HINT}`,
    { reason: 'truncated' },
  );
}
