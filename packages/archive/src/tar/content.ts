import { type ByteRange, type Source, section } from '@core/readseeker';
import { copyInto } from '../chunk-reader.js';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import type { Settings } from '../options.js';
import { quote } from '../text.js';
import type { ArchiveFormat } from '../types.js';
import { type Member, truncated } from './members.js';
import { type Run, readRuns, SparseSource } from './sparse.js';

export interface Tar {
  readonly format: ArchiveFormat;
  /** The uncompressed bytes. */
  readonly source: Source;
  readonly settings: Settings;
}

/** One member's content, in the uncompressed bytes of the tar. */
export class TarContent implements Content {
  readonly member: Member;

  readonly #tar: Tar;
  #runs: Run[] | undefined;

  constructor(tar: Tar, member: Member) {
    this.#tar = tar;
    this.member = member;
  }

  get extent(): ByteRange | undefined {
    const { start, storedSize } = this.member;
    const end = start + storedSize;
    // A compressed tar has no size, and its offsets are not those of the file.
    return start < end && end <= (this.#tar.source.size ?? 0) ? { start, end } : undefined;
  }

  async *chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    this.#checkReadable();
    const { start, size, sparseMap } = this.member;
    if (sparseMap) return yield* (await this.#openSparse(signal)).range(0, size, { signal });
    let count = 0;
    for await (const chunk of this.#tar.source.range(start, start + size, { signal })) {
      count += chunk.length;
      yield chunk;
    }
    this.#checkWhole(count);
  }

  async fill(buffer: Uint8Array, signal: AbortSignal): Promise<void> {
    this.#checkReadable();
    const { start, type, sparseMap } = this.member;
    if (sparseMap) await copyInto(buffer, this.chunks(signal));
    else if (type === 'file')
      this.#checkWhole(await this.#tar.source.readAt(buffer, start, { signal }));
  }

  async source(signal: AbortSignal): Promise<Source> {
    this.#checkReadable();
    const { name, start, size, sparseMap } = this.member;
    const { format, source } = this.#tar;
    if (format !== 'tar') {
      throw new UnsupportedArchiveError(
        `${quote(name)} is in a ${format}, so it cannot seek. Use \`stream()\` or \`bytes()\`.`,
      );
    }
    return sparseMap ? this.#openSparse(signal) : section(source, start, start + size);
  }

  async #openSparse(signal: AbortSignal): Promise<Source> {
    const { source, settings } = this.#tar;
    this.#runs ??= await readRuns(source, this.member, settings.maxHeaderBytes, signal);
    return new SparseSource(source, this.member, this.#runs);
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
    this.#checkWhole((this.#tar.source.size ?? Infinity) - start);
  }

  #checkWhole(available: number): void {
    const { name, type, storedSize } = this.member;
    if (type === 'file' && available < storedSize) throw truncated(`inside ${quote(name)}`);
  }
}
