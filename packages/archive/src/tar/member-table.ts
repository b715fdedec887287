import { ArchiveLimitError } from '../errors.js';
import { exactName } from '../names.js';
import type { Settings } from '../options.js';
import { decodeUtf8 } from '../text.js';
import type { Member } from './members.js';
import { fromRow, hashName, type Row, toRow } from './rows.js';

/** What a member counts for in `maxDirectoryBytes` beside its names, much as it would in a zip. */
const MEMBER_BYTES = 64;
const MAP_NUMBER_BYTES = 8;
const MAX_BYTES_PER_CHARACTER = 3;
const NONE = -1;

/** The members found so far. They are packed into typed arrays, so they take none of the heap. */
export class MemberTable {
  count = 0;

  readonly #settings: Settings;
  readonly #encoder = new TextEncoder();
  /** It is random, so that no archive can be made whose names all collide. */
  readonly #basis = Math.floor(Math.random() * 2 ** 32);
  /** The rows, one after another, and where each ends. */
  #text = new Uint8Array(4096);
  #ends = new Float64Array(63);
  #hashes = new Uint32Array(63);
  /** A hash table: the latest member in each bucket, and for each member the one before it. */
  #latest = new Int32Array(63).fill(NONE);
  #earlier = new Int32Array(63);
  #listedBytes = 0;
  #last: Member | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  add(found: Member): void {
    this.#charge(found);
    const member = found.type === 'hardlink' ? { ...found, origin: this.#originOf(found) } : found;
    const index = this.count;
    if (index === this.#ends.length) this.#grow();
    this.#ends[index] = this.#append(JSON.stringify(toRow(member)));
    this.#hashes[index] = hashName(member.name, this.#basis);
    this.#link(index);
    this.#last = member;
    this.count++;
  }

  rowAt(index: number): Row {
    const bytes = this.#text.subarray(this.#ends[index - 1] ?? 0, this.#ends[index]);
    return JSON.parse(decodeUtf8(bytes) as string) as Row;
  }

  at(index: number): Member {
    const isLast = index === this.count - 1;
    return isLast && this.#last
      ? this.#last
      : fromRow(this.rowAt(index), this.#settings.decodeName);
  }

  /** The members whose names may be taken for `name`, the latest first. */
  *alike(name: string): Iterable<number> {
    const hash = hashName(name, this.#basis);
    let index = this.#latest[hash % this.#latest.length] ?? NONE;
    for (; index !== NONE; index = this.#earlier[index] ?? NONE) {
      if (this.#hashes[index] === hash) yield index;
    }
  }

  /** A hard link means the latest member of that name, or whatever that one links to. */
  #originOf({ linkTarget = '' }: Member): number | undefined {
    for (const index of this.alike(linkTarget)) {
      const { name, origin = index } = this.at(index);
      if (exactName(name) === exactName(linkTarget)) return origin;
    }
    return undefined;
  }

  #charge({ name, linkTarget = '', sparseMap }: Member): void {
    const limit = this.#settings.maxTarListBytes;
    const mapBytes = Array.isArray(sparseMap) ? MAP_NUMBER_BYTES * sparseMap.length : 0;
    const total = this.#listedBytes + MEMBER_BYTES + name.length + linkTarget.length + mapBytes;
    if (total > limit) {
      throw new ArchiveLimitError(
        `The list of the tar's members is over the limit of ${limit} bytes. ` +
          'Raise `maxDirectoryBytes`.',
      );
    }
    this.#listedBytes = total;
  }

  /** Gives the new end of the text. */
  #append(row: string): number {
    const start = this.#ends[this.count - 1] ?? 0;
    const end = start + MAX_BYTES_PER_CHARACTER * row.length;
    if (end > this.#text.length) this.#text = copied(this.#text, new Uint8Array(2 * end));
    return start + this.#encoder.encodeInto(row, this.#text.subarray(start, end)).written;
  }

  #grow(): void {
    const capacity = 2 * this.count + 1;
    this.#ends = copied(this.#ends, new Float64Array(capacity));
    this.#hashes = copied(this.#hashes, new Uint32Array(capacity));
    this.#latest = new Int32Array(capacity).fill(NONE);
    this.#earlier = new Int32Array(capacity);
    for (let index = 0; index < this.count; index++) this.#link(index);
  }

  #link(index: number): void {
    const bucket = (this.#hashes[index] ?? 0) % this.#latest.length;
    this.#earlier[index] = this.#latest[bucket] ?? NONE;
    this.#latest[bucket] = index;
  }
}

function copied<T extends Uint8Array | Uint32Array | Float64Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
