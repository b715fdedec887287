import { Limiter } from '@core/readseeker/internal';
import { isDamage } from '../damage.js';
import type { Content } from '../entry.js';
import type { Input } from '../input.js';
import { exactName } from '../names.js';
import { Pacer } from '../pacer.js';
import { notAnArchive, notATarInside } from '../sniff.js';
import { TarContent } from './content.js';
import type { Purpose, ScannedTar } from './data.js';
import { BLOCK_BYTES, hasMagic, isHeader, isZeros } from './header.js';
import { LinkTargets } from './link-targets.js';
import type { Catalog } from './listing.js';
import type { TarBytes } from './look-ahead.js';
import { MemberTable } from './member-table.js';
import { type Member, type Place, readMember } from './members.js';

/** Goes from member to member. It moves only when a step succeeds, so a failed one can be repeated. */
export class Scanner implements Catalog {
  readonly #input: Input;
  readonly #tar: ScannedTar;
  readonly #table: MemberTable;
  readonly #linkTargets: LinkTargets;
  /** A turn is one member, so that a long search does not hold up a short one. */
  readonly #inTurn = new Limiter(1);
  readonly #pacer = new Pacer();
  /** `undefined` after the last member. */
  #place: Place | undefined = { offset: 0, globals: {} };
  #isComplete = false;

  constructor(input: Input, tar: ScannedTar) {
    this.#input = input;
    this.#tar = tar;
    this.#table = new MemberTable(input.settings);
    this.#linkTargets = new LinkTargets(input.settings.maxCacheBytes);
  }

  async at(index: number, signal: AbortSignal): Promise<Member | undefined> {
    const isListed = (): boolean => index < this.#table.count;
    await this.#scanUntil(isListed, 'list', signal);
    return isListed() ? this.#table.at(index) : undefined;
  }

  async candidates(name: string, signal: AbortSignal): Promise<number[]> {
    this.#tar.expectSeeks?.();
    const isExact = (index: number): boolean =>
      exactName(this.#table.at(index).name) === exactName(name);
    let checked = 0;
    let isFound = false;
    const look = (): boolean => {
      for (const index of this.#table.alike(name)) {
        if (index < checked) break;
        isFound ||= isExact(index);
      }
      checked = this.#table.count;
      return isFound;
    };
    await this.#scanUntil(look, 'search', signal);
    return [...this.#table.alike(name)].reverse();
  }

  contentOf(member: Member, isLinked: boolean): Content {
    const content = new TarContent(this.#tar, member, this.#input.settings);
    const isFarToGoBack = this.#tar.size === undefined || !this.#input.canSeek;
    return isLinked && isFarToGoBack ? this.#linkTargets.contentOf(content) : content;
  }

  async #scanUntil(isMet: () => boolean, purpose: Purpose, signal: AbortSignal): Promise<void> {
    const isSettled = (): boolean => this.#isComplete || isMet();
    const step = async (): Promise<void> => {
      if (this.#pacer.isDue) await this.#pacer.pause(signal);
      if (!isSettled()) await this.#step(purpose, signal);
    };
    try {
      while (!isSettled()) await this.#inTurn.run(step, signal);
    } catch (error) {
      // A stored copy of a damaged header would outlive the mending of the file.
      const start = this.#place?.offset ?? 0;
      const end = start + this.#input.settings.maxHeaderBytes + BLOCK_BYTES;
      if (isDamage(error))
        await this.#tar.evict({ start, end: Math.min(end, Number.MAX_SAFE_INTEGER) });
      throw error;
    }
  }

  async #step(purpose: Purpose, signal: AbortSignal): Promise<void> {
    const tar = this.#tar;
    const bytes: TarBytes = {
      read: async (offset, length) => {
        const block = await tar.readHeader(offset, length, purpose, signal);
        if (offset === 0) this.#checkStart(block);
        return block;
      },
      endsAt: (offset) => offset === tar.length,
    };
    const found = this.#place && (await readMember(bytes, this.#place, this.#input.settings));
    if (found) {
      this.#table.add(found.member);
      this.#place = found.next;
    } else {
      await tar.finish?.(purpose, signal);
      this.#isComplete = true;
    }
  }

  #checkStart(block: Uint8Array): void {
    if (isHeader(block) || (block.length === BLOCK_BYTES && isZeros(block))) return;
    // With the magic number there, it is a tar whose first header is damaged.
    if (hasMagic(block)) return;
    const { compressor } = this.#tar;
    throw compressor ? notATarInside(compressor, block) : notAnArchive('a tar', block);
  }
}
