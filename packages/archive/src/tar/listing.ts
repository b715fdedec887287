import type { ReadOptions } from '@core/readseeker';
import type { Listing } from '../archive.js';
import { ArchiveEntry, type Content } from '../entry.js';
import type { Input } from '../input.js';
import { exactName, usualName } from '../names.js';
import { Pacer } from '../pacer.js';
import type { Entry } from '../types.js';
import type { Member } from './members.js';

const MIN_SWEEP = 1024;

/** Where a tar's members are looked up: in the tar itself, or in a saved index. */
export interface Catalog {
  /** `undefined` beyond the last. */
  at(index: number, signal: AbortSignal): Promise<Member | undefined>;
  /** The numbers of the members that may be meant, in order, at least up to an exact match. */
  candidates(name: string, signal: AbortSignal): Promise<Iterable<number>>;
  /** `isLinked` if it is read for a hard link to `member`. */
  contentOf(member: Member, isLinked: boolean): Content;
}

/** Makes a tar's entries as they are asked for. */
export class TarListing implements Listing {
  readonly #input: Input;
  readonly #catalog: Catalog;
  readonly #method: string;
  /** An entry that a caller holds is the same object in every loop. The others take no memory. */
  readonly #entries = new Map<number, Pick<WeakRef<Entry>, 'deref'>>();
  /** What a WeakRef points to is kept for the rest of the task, so a long listing must take several. */
  readonly #pacer = new Pacer();
  #sweepAt = MIN_SWEEP;

  constructor(input: Input, catalog: Catalog, compressor: string | undefined) {
    this.#input = input;
    this.#catalog = catalog;
    this.#method = compressor ?? 'stored';
  }

  at(index: number, options?: ReadOptions): Entry | Promise<Entry | undefined> {
    const held = this.#entries.get(index)?.deref();
    if (held) return held;
    return this.#input.guard(options, async (signal) => {
      if (this.#pacer.isDue) await this.#pacer.pause(signal);
      return this.#entryAt(index, signal);
    });
  }

  find(name: string, options?: ReadOptions): Promise<Entry | undefined> {
    return this.#input.guard(options, async (signal) => {
      const [exact, usual] = [exactName(name), usualName(name)];
      let spelledAsUsual: number | undefined;
      let alike: number | undefined;
      for (const index of await this.#catalog.candidates(name, signal)) {
        const { name: found } = (await this.#catalog.at(index, signal)) as Member;
        if (exactName(found) === exact) return this.#entryAt(index, signal);
        if (exactName(found) === usual) spelledAsUsual ??= index;
        if (usualName(found) === usual) alike ??= index;
        if (this.#pacer.isDue) await this.#pacer.pause(signal);
      }
      const index = spelledAsUsual ?? alike;
      return index === undefined ? undefined : this.#entryAt(index, signal);
    });
  }

  async #entryAt(index: number, signal: AbortSignal): Promise<Entry | undefined> {
    const member = await this.#catalog.at(index, signal);
    if (!member) return undefined;
    const origin =
      member.origin === undefined ? undefined : await this.#catalog.at(member.origin, signal);
    return this.#entries.get(index)?.deref() ?? this.#keep(index, this.#toEntry(member, origin));
  }

  #toEntry(member: Member, origin: Member | undefined): Entry {
    const { name, nameBytes, isNameGuessed, offset, type, mtime, mode, linkTarget } = member;
    const info = {
      name,
      nameBytes,
      isNameGuessed,
      size: (origin ?? member).size,
      compressedSize: this.#method === 'stored' ? member.storedSize : undefined,
      offset,
      method: this.#method,
      isEncrypted: false,
      type,
      mtime,
      mode,
      linkTarget,
    };
    const content = this.#catalog.contentOf(origin ?? member, origin !== undefined);
    return new ArchiveEntry(this.#input, info, content);
  }

  #keep(index: number, entry: Entry): Entry {
    if (this.#entries.size >= this.#sweepAt) {
      for (const [key, held] of this.#entries) if (!held.deref()) this.#entries.delete(key);
      this.#sweepAt = Math.max(MIN_SWEEP, 2 * this.#entries.size);
    }
    // Cloudflare Workers have WeakRef only from a compatibility date in 2025.
    const held = typeof WeakRef === 'function' ? new WeakRef(entry) : { deref: () => entry };
    this.#entries.set(index, held);
    return entry;
  }
}
