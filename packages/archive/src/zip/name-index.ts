const NONE = -1;

/** A hash table from names to their positions in a list. Unlike a Map, it does not hold the names. */
export class NameIndex {
  readonly #nameAt: (index: number) => string;
  /** For each hash, the first position that has it. */
  readonly #first: Int32Array;
  /** For each position, the next one with the same hash. */
  readonly #next: Int32Array;

  constructor(count: number, nameAt: (index: number) => string) {
    this.#nameAt = nameAt;
    this.#first = new Int32Array(count + 1).fill(NONE);
    this.#next = new Int32Array(count);
    for (let index = count - 1; index >= 0; index--) {
      const hash = this.#hash(nameAt(index));
      this.#next[index] = this.#first[hash] ?? NONE;
      this.#first[hash] = index;
    }
  }

  /** The positions of `name`, in order. */
  *find(name: string): Iterable<number> {
    let index = this.#first[this.#hash(name)] ?? NONE;
    for (; index !== NONE; index = this.#next[index] ?? NONE) {
      if (this.#nameAt(index) === name) yield index;
    }
  }

  /** FNV-1a. */
  #hash(name: string): number {
    let hash = 0x811c9dc5;
    for (let at = 0; at < name.length; at++)
      hash = Math.imul(hash ^ name.charCodeAt(at), 0x01000193);
    return (hash >>> 0) % this.#first.length;
  }
}
