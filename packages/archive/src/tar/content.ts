import { type ByteRange, type Source, section } from '@core/readseeker';
import { copyInto } from '../chunk-reader.js';
import type { Content } from '../entry.js';
import { EntrySource } from '../entry-source.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import type { Settings } from '../options.js';
import { TAR_FORMATS } from '../sniff.js';
import { quote } from '../text.js';
import type { TarData } from './data.js';
import { type Member, truncated } from './members.js';
import { type Run, RunsSource, readRuns } from './sparse.js';

/** One member's content, in the uncompressed bytes of the tar. */
export class TarContent implements Content {
  readonly member: Member;

  readonly #tar: TarData;
  readonly #settings: Settings;
  #runs: Run[] | undefined;

  constructor(tar: TarData, member: Member, settings: Settings) {
    this.#tar = tar;
    this.member = member;
    this.#settings = settings;
  }

  get extent(): ByteRange | undefined {
    const { start, storedSize } = this.member;
    const end = start + storedSize;
    return start < end && end <= (this.#tar.size ?? 0) ? { start, end } : undefined;
  }

  chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    const { start, size } = this.member;
    const body = () => this.#tar.sourceAt(start).range(start, start + size, { signal });
    return this.chunksFrom(body, signal);
  }

  reserve(caller: AbortSignal | undefined): Content['chunks'] {
    const { start, size, sparseMap } = this.member;
    const read = sparseMap ? undefined : this.#tar.reserve?.({ start, end: start + size }, caller);
    return (signal) => (read ? this.chunksFrom(() => read(signal), signal) : this.chunks(signal));
  }

  /** As `chunks`, for a caller that has its own way to the body of a member without holes. */
  async *chunksFrom(
    body: () => AsyncIterable<Uint8Array>,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    this.#checkReadable();
    const { start, size, sparseMap } = this.member;
    if (sparseMap) {
      const source = await this.#openRuns(this.#tar.sourceAt(start), signal);
      return yield* source.range(0, size, { signal });
    }
    let count = 0;
    for await (const chunk of body()) {
      count += chunk.length;
      yield chunk;
    }
    this.#checkWhole(count);
  }

  async fill(buffer: Uint8Array, signal: AbortSignal): Promise<void> {
    this.#checkReadable();
    const { start, type, sparseMap } = this.member;
    if (sparseMap) await copyInto(buffer, this.chunks(signal));
    else if (type === 'file') {
      this.#checkWhole(await this.#tar.sourceAt(start).readAt(buffer, start, { signal }));
    }
  }

  async source(signal: AbortSignal): Promise<Source> {
    this.#checkReadable();
    const { name, start, size, storedSize, sparseMap } = this.member;
    const { seekable, compressor = 'gzip' } = this.#tar;
    if (!seekable) {
      throw new UnsupportedArchiveError(
        `${quote(name)} is in a ${TAR_FORMATS[compressor]}, so it cannot seek. ` +
          'Use `stream()` or `bytes()`.',
      );
    }
    const isSection = !sparseMap && seekable.size !== undefined;
    const content = isSection
      ? section(seekable, start, start + size)
      : await this.#openRuns(seekable, signal);
    return new EntrySource(content, () => this.#tar.evict({ start, end: start + storedSize }));
  }

  async #openRuns(tar: Source, signal: AbortSignal): Promise<Source> {
    const { member } = this;
    const { maxHeaderBytes } = this.#settings;
    this.#runs ??=
      member.type === 'file' ? await readRuns(tar, member, maxHeaderBytes, signal) : [];
    return new RunsSource(tar, member, this.#runs);
  }

  #checkReadable(): void {
    const { name, type, linkTarget = '', start, obstacle } = this.member;
    if (obstacle) {
      throw new UnsupportedArchiveError(`${quote(name)} is ${obstacle}, which is not supported.`);
    }
    // A link that leads somewhere is given its target's content instead of this.
    if (type === 'hardlink') {
      throw new CorruptArchiveError(
        `${quote(name)} is a hard link to ${quote(linkTarget)}, which the tar does not hold.`,
      );
    }
    this.#checkWhole((this.#tar.size ?? Infinity) - start);
  }

  #checkWhole(available: number): void {
    const { name, type, storedSize } = this.member;
    if (type === 'file' && available < storedSize) throw truncated(`inside ${quote(name)}`);
  }
}
