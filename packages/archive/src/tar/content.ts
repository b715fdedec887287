import { type Source, section } from '@core/readseeker';
import type { Content } from '../entry.js';
import { CorruptArchiveError, UnsupportedArchiveError } from '../errors.js';
import { quote } from '../text.js';
import { type Member, truncated } from './members.js';

/** One member's body, in the uncompressed bytes of the tar. */
export class TarContent implements Content {
  readonly member: Member;

  readonly #tar: Source;
  readonly #isCompressed: boolean;

  constructor(tar: Source, member: Member, isCompressed: boolean) {
    this.#tar = tar;
    this.member = member;
    this.#isCompressed = isCompressed;
  }

  async *chunks(signal: AbortSignal): AsyncIterable<Uint8Array> {
    this.#checkReadable();
    const { start, size } = this.member;
    let count = 0;
    for await (const chunk of this.#tar.range(start, start + size, { signal })) {
      count += chunk.length;
      yield chunk;
    }
    this.#checkWhole(count);
  }

  async fill(buffer: Uint8Array, signal: AbortSignal): Promise<void> {
    this.#checkReadable();
    this.#checkWhole(await this.#tar.readAt(buffer, this.member.start, { signal }));
  }

  async source(): Promise<Source> {
    this.#checkReadable();
    const { name, start, size } = this.member;
    if (this.#isCompressed) {
      throw new UnsupportedArchiveError(
        `${quote(name)} is in a tar.gz, so it cannot seek. Use \`stream()\` or \`bytes()\`.`,
      );
    }
    return section(this.#tar, start, start + size);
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
    const { name, size } = this.member;
    if (available < size) throw truncated(`inside ${quote(name)}`);
  }
}
