import { BaseSource, type ByteRange, type Source } from '@core/readseeker';
import { deriveIdentity } from '@core/readseeker/internal';
import { crc32 } from '#zlib';
import { ChunkReader } from '../chunk-reader.js';
import { TRAILER_BYTES } from '../deflate/gzip-header.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { readUpTo } from '../input.js';
import type { IndexSetting } from './setting.js';
import { versionOf } from './layout.js';
import { SavedIndex } from './saved-index.js';

/** A plain tar has no checksum of its own, so it is recognised by this many of its spans. */
const SAMPLES = 8;

interface Options {
  readonly index: IndexSetting;
  readonly isGzip: boolean;
  /** Drops bytes that have failed their checksum from the caches. */
  readonly evict: (ranges: readonly ByteRange[]) => Promise<void>;
  /** Closes both results. The file is borrowed. */
  readonly lifetime: AbortSignal;
}

/** Opens the index of `file`, and refuses one that was made for another. */
export async function openIndexed(
  file: Source,
  options: Options,
): Promise<{ file: CheckedFile; index: SavedIndex }> {
  const { lifetime, isGzip } = options;
  const index = await SavedIndex.open(options.index, lifetime);
  const { size, version, gzip } = index.summary;
  if (file.size === undefined) await readUpTo(file, 0, 1, lifetime);
  if (file.size === undefined || file.seekable === false) {
    throw new UnsupportedArchiveError(
      'The server does not answer ranges, so an index cannot be used. Leave it out.',
    );
  }
  if (file.size !== size) throw foreignIndex(`that had ${size} bytes, and this has ${file.size}`);
  if (isGzip !== Boolean(gzip)) throw foreignIndex('only one of them is gzip');
  // A mirror has validators of its own. At one URL, a new one means a change that samples may miss.
  const now = version && !gzip?.isOneMember && (await versionOf(file, lifetime));
  if (now && now[0] === version[0] && now[1] !== version[1]) {
    throw foreignIndex('the ETag or the date at this URL has changed since');
  }

  const checked = new CheckedFile(file, index, options);
  const offsets = gzip
    ? [0, Math.max(0, gzip.end[0] - TRAILER_BYTES)]
    : Array.from({ length: SAMPLES }, (_, n) => Math.floor((n * size) / SAMPLES));
  await Promise.all(offsets.map((offset) => readUpTo(checked, offset, TRAILER_BYTES)));
  return { file: checked, index };
}

/** A file that gives no byte before the span around it has passed the checksum in its index. */
export class CheckedFile extends BaseSource {
  readonly size: number;
  readonly seekable = true;

  readonly #file: Source;
  readonly #index: SavedIndex;
  readonly #evict: Options['evict'];

  constructor(file: Source, index: SavedIndex, { evict, lifetime }: Options) {
    super();
    this.size = index.summary.size;
    this.#file = file;
    this.#index = index;
    this.#evict = evict;
    deriveIdentity(this, [file], 'checked');
    this.closeOn(lifetime);
  }

  /** The whole spans that a read of `range` takes. */
  spansOf({ start, end }: ByteRange): ByteRange {
    const { spanBytes } = this.#index.summary;
    return {
      start: Math.floor(start / spanBytes) * spanBytes,
      end: Math.min(Math.ceil(end / spanBytes) * spanBytes, this.size),
    };
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { spanBytes } = this.#index.summary;
    const spans = this.spansOf({ start, end });
    let checksumOf = await this.#index.checksumsAround(spans.start / spanBytes, signal);
    const reader = new ChunkReader(this.#file.range(spans.start, spans.end, { signal }));
    try {
      for (let offset = spans.start, next; (next = await reader.peek()); ) {
        const whole = next.length - (next.length % spanBytes);
        const bytes = (whole > 0 && (await reader.next(whole))) || (await reader.read(spanBytes));
        for (let at = 0; at < bytes.length; at += spanBytes) {
          const span = (offset + at) / spanBytes;
          if (checksumOf(span) === undefined) {
            checksumOf = await this.#index.checksumsAround(span, signal);
          }
          if (crc32(bytes.subarray(at, at + spanBytes)) === checksumOf(span)) continue;
          // A reader may need only the sound bytes before this.
          yield bytes.subarray(Math.max(0, start - offset), Math.min(at, end - offset));
          throw await this.#mismatch(offset + at);
        }
        yield bytes.subarray(Math.max(0, start - offset), end - offset);
        offset += bytes.length;
      }
    } finally {
      await reader.close();
    }
  }

  async #mismatch(start: number): Promise<Error> {
    const span = this.spansOf({ start, end: start + 1 });
    await this.#evict([span]);
    return new CorruptArchiveError(
      `Bytes ${span.start} to ${span.end} of the file fail their checksum in the index. ` +
        'The file is damaged, or the index was made for another.',
    );
  }
}

export function foreignIndex(reason: string): CorruptArchiveError {
  return new CorruptArchiveError(
    `The index was made for another file, or another version of it: ${reason}. Make it again.`,
  );
}
