// A tar whose members are found in a saved index.
import type { ByteRange, Source } from '@core/readseeker';
import { ChunkReader } from '../chunk-reader.js';
import { inflatedGzip, jobFor } from '../deflate/inflated.js';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import type { Settings } from '../options.js';
import type { Compressor } from '../sniff.js';
import { TarContent } from '../tar/content.js';
import type { TarData } from '../tar/data.js';
import { BLOCK_BYTES } from '../tar/header.js';
import type { Catalog } from '../tar/listing.js';
import { headersTooLong, type Member, readMember } from '../tar/members.js';
import { fromRow } from '../tar/rows.js';
import { quote } from '../text.js';
import { damagedIndex } from './blocks.js';
import { foreignIndex, openIndexed } from './checked-file.js';
import type { IndexSetting } from './setting.js';

export async function openIndexedTar(
  input: Input,
  setting: IndexSetting,
  compressor: Compressor | undefined,
): Promise<Catalog> {
  const { lifetime, settings } = input;
  // Whole spans of a tar.gz are read once, so the cache would only add its read-ahead to them.
  const { file, index } = await openIndexed(compressor ? input.direct : input.cache, {
    index: setting,
    isGzip: compressor !== undefined,
    evict: (ranges) => input.evict(ranges),
    lifetime,
  });
  const checkpoints = index.checkpoints();
  if (index.summary.members === null) {
    throw new UnsupportedArchiveError(
      'The index lists no members, since `gunzipped` made it. Make one with `archive.saveIndex()`.',
    );
  }

  const source = checkpoints
    ? inflatedGzip(file, {
        ...jobFor('The tar.gz'),
        checkpoints,
        maxCheckpointBytes: 0,
        onTrailingData: () => {},
        signal: lifetime,
      })
    : file;
  const tar = {
    compressor,
    size: source.size,
    sourceAt: () => source,
    seekable: source,
    // What has passed the index's checksums is what the file holds.
    evict: async () => {},
  };
  const length = checkpoints?.end?.output ?? file.size;

  return {
    async at(number, signal) {
      const row = await index.rowAt(number, signal);
      if (!row) return undefined;
      const member = fromRow(row, settings.decodeName);
      const { offset, start, storedSize, origin = -1 } = member;
      if (offset < start && start + storedSize <= length && origin < number) return member;
      throw damagedIndex(`member ${number} lies outside the tar`);
    },
    async candidates(name, signal) {
      // The hashes are of names as they are decoded by default.
      return settings.decodeName ? upTo(index.summary.members ?? 0) : index.alike(name, signal);
    },
    contentOf(member) {
      const range = { start: member.offset, end: member.start + member.storedSize };
      const extent = compressor ? undefined : file.spansOf(range);
      return new IndexedContent(tar, member, extent, settings);
    },
  };
}

/** Content that is read only once the headers before it have said what the index says. */
class IndexedContent implements Content {
  readonly extent: ByteRange | undefined;

  readonly #tar: TarData;
  readonly #listed: Member;
  readonly #settings: Settings;

  constructor(tar: TarData, listed: Member, extent: ByteRange | undefined, settings: Settings) {
    this.#tar = tar;
    this.#listed = listed;
    this.extent = extent;
    this.#settings = settings;
  }

  /** The headers and the body come in one read. */
  async *chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    const { offset, start, storedSize, size } = this.#listed;
    const end = size === storedSize ? start + size : start;
    const reader = new ChunkReader(this.#tar.sourceAt(offset).range(offset, end, { signal }));
    try {
      const content = await this.#confirm((length) => reader.read(length));
      yield* content.chunksFrom(() => reader.take(Infinity), signal);
    } finally {
      await reader.close();
    }
  }

  async source(signal: AbortSignal): Promise<Source> {
    const { offset } = this.#listed;
    const tar = this.#tar.sourceAt(offset);
    return (await this.#confirm((length) => readUpTo(tar, offset, length, signal))).source(signal);
  }

  async #confirm(readHeaders: (length: number) => Promise<Uint8Array>): Promise<TarContent> {
    const listed = this.#listed;
    const { offset, start } = listed;
    const { maxHeaderBytes } = this.#settings;
    if (start - offset > maxHeaderBytes + BLOCK_BYTES) throw headersTooLong(offset, maxHeaderBytes);
    const headers = await readHeaders(start - offset);
    const bytes = {
      read: async (at: number, length: number) =>
        headers.subarray(at - offset, at - offset + length),
      endsAt: () => false,
    };
    const found = await readMember(bytes, { offset, globals: {} }, this.#settings).catch(
      (error: unknown) => {
        if (!(error instanceof CorruptArchiveError)) throw error;
      },
    );
    if (!found || factsOf(found.member) !== factsOf(listed)) {
      throw foreignIndex(`the header at ${offset} is not that of ${quote(listed.name)}`);
    }
    return new TarContent(this.#tar, found.member, this.#settings);
  }
}

function factsOf({ nameBytes, type, start, storedSize, size }: Member): string {
  return [nameBytes.join(' '), type, start, storedSize, size].join();
}

function* upTo(count: number): Iterable<number> {
  for (let number = 0; number < count; number++) yield number;
}
