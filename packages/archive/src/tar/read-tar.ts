import type { Source } from '@core/readseeker';
import { keyOf, ListedArchive } from '../archive.js';
import { ArchiveEntry } from '../entry.js';
import { ArchiveLimitError, CorruptArchiveError } from '../errors.js';
import { type Input, readUpTo } from '../input.js';
import { kindOf, notAnArchive, notATarInside } from '../sniff.js';
import type { Archive, Entry } from '../types.js';
import { inflate } from '../zlib/inflate.js';
import { TarContent } from './content.js';
import { BLOCK_BYTES, hasMagic, isHeader, isZeros } from './header.js';
import { HeaderWindow } from './header-window.js';
import { type Member, type Place, readMember } from './members.js';
import { StreamedSource } from './streamed-source.js';

/** What a member counts for in `maxDirectoryBytes` beside its names, much as it would in a zip. */
const MEMBER_BYTES = 64;

/** Opens `input` as a tar or a tar.gz, and reads the first member's headers. */
export async function readTar(input: Input): Promise<Archive> {
  const isCompressed = kindOf(await input.head()) === 'gzip';
  const scanner = new Scanner(input, isCompressed);
  const first = await scanner.next(input.lifetime);
  const format = isCompressed ? 'tar.gz' : 'tar';
  if (!first) return new ListedArchive(format, input, []);
  return new ListedArchive(format, input, [first], (signal) => scanner.next(signal));
}

/** Goes from member to member. It moves only when a step succeeds, so a failed one can be repeated. */
class Scanner {
  readonly #input: Input;
  readonly #isCompressed: boolean;
  /** The tar's uncompressed bytes. */
  readonly #tar: Source;
  readonly #window: HeaderWindow | undefined;
  /** The latest content under each name, for hard links. */
  readonly #contents = new Map<string, TarContent>();
  #place: Place = { offset: 0, globals: {} };
  #listedBytes = 0;

  constructor(input: Input, isCompressed: boolean) {
    this.#input = input;
    this.#isCompressed = isCompressed;
    const whole = (signal: AbortSignal): AsyncIterable<Uint8Array> =>
      input.range(0, undefined, { signal });
    if (isCompressed) {
      const restart = (signal: AbortSignal) => inflate(whole(signal), 'gzip', damagedGzip);
      this.#tar = new StreamedSource(restart, undefined, input.lifetime);
    } else if (!input.canSeek) {
      this.#tar = new StreamedSource(whole, input.size, input.lifetime);
    } else {
      this.#tar = input.cache;
      this.#window = new HeaderWindow(input.cache);
    }
  }

  async next(signal: AbortSignal): Promise<Entry | undefined> {
    const read = async (offset: number, length: number): Promise<Uint8Array> => {
      const bytes = await this.#read(offset, length, signal);
      if (offset === 0) this.#checkStart(bytes);
      return bytes;
    };
    const member = await readMember(read, this.#place, this.#input.settings.maxHeaderBytes);
    if (member) return this.#accept(member);
    // Gzip's checksum comes after the last byte, and a read beyond every byte gets there.
    if (this.#isCompressed) await this.#read(Number.MAX_SAFE_INTEGER - 1, 1, signal);
    return undefined;
  }

  async #read(offset: number, length: number, signal: AbortSignal): Promise<Uint8Array> {
    if (this.#window) return this.#window.read(offset, length, signal);
    return readUpTo(this.#tar, Math.min(offset, this.#tar.size ?? Infinity), length, signal);
  }

  #checkStart(block: Uint8Array): void {
    if (isHeader(block) || (block.length === BLOCK_BYTES && isZeros(block))) return;
    // With the magic number there, it is a tar whose first header is damaged.
    if (hasMagic(block)) return;
    throw this.#isCompressed ? notATarInside(block) : notAnArchive('a tar', block);
  }

  #accept(member: Member): Entry {
    const { name, type, linkTarget = '' } = member;
    const limit = this.#input.settings.maxDirectoryBytes;
    const listedBytes = this.#listedBytes + MEMBER_BYTES + name.length + linkTarget.length;
    if (listedBytes > limit) {
      throw new ArchiveLimitError(
        `The list of the tar's members is over the limit of ${limit} bytes. ` +
          'Raise `maxDirectoryBytes`.',
      );
    }
    this.#listedBytes = listedBytes;
    this.#place = member.next;

    const target = type === 'hardlink' ? this.#contents.get(keyOf(linkTarget)) : undefined;
    const content = target ?? new TarContent(this.#tar, member, this.#isCompressed);
    this.#contents.set(keyOf(name), content);
    return new ArchiveEntry(this.#input, { ...member, size: content.member.size }, content);
  }
}

function damagedGzip(cause: Error): CorruptArchiveError {
  return new CorruptArchiveError(
    'The tar.gz is truncated, fails its checksum, or has other data after it: ' +
      `the inflater says "${cause.message}".`,
    { cause },
  );
}
