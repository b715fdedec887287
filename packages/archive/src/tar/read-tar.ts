import { ListedArchive } from '../archive.js';
import { UNEXPECTED_END } from '../codecs/decoder.js';
import { decompress } from '../codecs/decompress.js';
import { ArchiveEntry } from '../entry.js';
import { ArchiveLimitError, CorruptArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import { exactName } from '../names.js';
import {
  type Compressor,
  isCompressor,
  kindOf,
  notAnArchive,
  notATarInside,
  TAR_FORMATS,
} from '../sniff.js';
import type { Archive, Entry } from '../types.js';
import { type Tar, TarContent } from './content.js';
import { BLOCK_BYTES, hasMagic, isHeader, isZeros } from './header.js';
import { HeaderWindow } from './header-window.js';
import { LinkTargets } from './link-targets.js';
import { TarListing } from './listing.js';
import { type Member, type Place, readMember, type TarBytes } from './members.js';
import { StreamedSource } from './streamed-source.js';

/** What a member counts for in `maxDirectoryBytes` beside its names, much as it would in a zip. */
const MEMBER_BYTES = 64;
const MAP_NUMBER_BYTES = 8;

/** Opens `input` as a tar, plain or compressed, and reads the first member's headers. */
export async function readTar(input: Input): Promise<Archive> {
  const kind = kindOf(await input.head());
  const scanner = new Scanner(input, isCompressor(kind) ? kind : undefined);
  const listing = new TarListing(input, (signal) => scanner.next(signal));
  await listing.at(0);
  return new ListedArchive(scanner.tar.format, input, listing);
}

/** Goes from member to member. It moves only when a step succeeds, so a failed one can be repeated. */
class Scanner {
  readonly tar: Tar;

  readonly #input: Input;
  readonly #compressor: Compressor | undefined;
  /** The tar's bytes, if they can only be had from their start. */
  readonly #stream: StreamedSource | undefined;
  readonly #window: HeaderWindow;
  readonly #linkTargets: LinkTargets;
  /** The latest content under each name, for hard links. */
  readonly #contents = new Map<string, TarContent>();
  #place: Place = { offset: 0, globals: {} };
  #listedBytes = 0;

  constructor(input: Input, compressor: Compressor | undefined) {
    this.#input = input;
    this.#compressor = compressor;
    this.#stream = streamOf(input, compressor);
    this.#window = new HeaderWindow(input.cache);
    this.#linkTargets = new LinkTargets(input.settings.maxCacheBytes);
    this.tar = {
      format: compressor ? TAR_FORMATS[compressor] : 'tar',
      source: this.#stream ?? input.cache,
      settings: input.settings,
    };
  }

  async next(signal: AbortSignal): Promise<Entry | undefined> {
    const bytes: TarBytes = {
      read: (offset, length) => this.#read(offset, length, signal),
      endsAt: (offset) => offset === (this.tar.source.size ?? this.#stream?.length),
    };
    const found = await readMember(bytes, this.#place, this.#input.settings);
    if (found) {
      this.#count(found.member);
      this.#place = found.next;
      return this.#toEntry(found.member);
    }
    // A compressor's checksum comes after the last byte, and a read beyond every byte gets there.
    if (this.#compressor) await this.#read(Number.MAX_SAFE_INTEGER - 1, 1, signal);
    return undefined;
  }

  async #read(offset: number, length: number, signal: AbortSignal): Promise<Uint8Array> {
    const stream = this.#stream;
    const bytes = await (stream
      ? readUpTo(stream, Math.min(offset, stream.size ?? Infinity), length, signal)
      : this.#window.read(offset, length, signal));
    if (offset === 0) this.#checkStart(bytes);
    return bytes;
  }

  #checkStart(block: Uint8Array): void {
    if (isHeader(block) || (block.length === BLOCK_BYTES && isZeros(block))) return;
    // With the magic number there, it is a tar whose first header is damaged.
    if (hasMagic(block)) return;
    throw this.#compressor ? notATarInside(this.#compressor, block) : notAnArchive('a tar', block);
  }

  #count({ name, linkTarget = '', sparseMap }: Member): void {
    const limit = this.#input.settings.maxTarListBytes;
    const mapBytes = Array.isArray(sparseMap) ? MAP_NUMBER_BYTES * sparseMap.length : 0;
    const listedBytes =
      this.#listedBytes + MEMBER_BYTES + name.length + linkTarget.length + mapBytes;
    if (listedBytes > limit) {
      throw new ArchiveLimitError(
        `The list of the tar's members is over the limit of ${limit} bytes. ` +
          'Raise `maxDirectoryBytes`.',
      );
    }
    this.#listedBytes = listedBytes;
  }

  #toEntry(member: Member): Entry {
    const { name, type, linkTarget = '', storedSize } = member;
    const target = type === 'hardlink' ? this.#contents.get(exactName(linkTarget)) : undefined;
    const content = target ?? new TarContent(this.tar, member);
    this.#contents.set(exactName(name), content);

    const compressedSize = this.#compressor ? undefined : storedSize;
    const info = { ...member, size: content.member.size, compressedSize, isEncrypted: false };
    const kept = target && this.#stream && this.#linkTargets.contentOf(target);
    return new ArchiveEntry(this.#input, info, kept ?? content);
  }
}

function streamOf(input: Input, compressor: Compressor | undefined): StreamedSource | undefined {
  const { size, lifetime, canSeek } = input;
  if (!compressor) {
    return canSeek
      ? undefined
      : new StreamedSource((signal) => input.whole(signal), size, lifetime);
  }
  const subject = `The ${TAR_FORMATS[compressor]}`;
  const job = { subject, damaged: (cause: unknown) => damagedStream(subject, cause) };
  const restart = (signal: AbortSignal): AsyncIterable<Uint8Array> =>
    decompress(compressor, input.whole(signal), { ...job, signal });
  return new StreamedSource(restart, undefined, lifetime);
}

function damagedStream(subject: string, cause: unknown): CorruptArchiveError {
  const said = cause instanceof Error ? cause.message : String(cause);
  if (said === UNEXPECTED_END) {
    const message = `${subject} is truncated. Check that it was uploaded whole.`;
    return new CorruptArchiveError(message, { cause, reason: 'truncated' });
  }
  return new CorruptArchiveError(
    `${subject} is damaged or truncated, fails its checksum, or has other data after it: ` +
      `the decompressor says "${said}".`,
    { cause },
  );
}
