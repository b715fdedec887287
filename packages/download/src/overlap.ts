const OVERLAP_BYTES = 1024;

/** The place of a follower, with the bytes just before it, by which the file is recognised. */
export class Overlap {
  #position: number;
  /** The offset of `#known`. */
  #start: number;
  /** They end before `#position` until the first poll has brought them. */
  #known = new Uint8Array(0);

  constructor(position: number) {
    this.#position = position;
    this.#start = Math.max(0, position - OVERLAP_BYTES);
  }

  /** The offset of the next byte for the caller. */
  get position(): number {
    return this.#position;
  }

  /** Where the next poll starts. */
  get start(): number {
    return this.#start;
  }

  /**
   * Takes the next chunk of a poll, which lies at `offset`. Gives the part of it that is new, or
   * `undefined` if it contradicts the known bytes.
   */
  accept(offset: number, chunk: Uint8Array): Uint8Array | undefined {
    const expected = this.#known.subarray(offset - this.#start).subarray(0, chunk.length);
    if (expected.some((byte, index) => byte !== chunk[index])) return undefined;
    this.#remember(chunk.subarray(expected.length));

    const fresh = chunk.subarray(this.#position - offset);
    this.#position += fresh.length;
    return fresh;
  }

  /** Makes a copy, since the caller may change the chunk. */
  #remember(added: Uint8Array): void {
    const end = this.#start + this.#known.length + added.length;
    const kept = [...this.#known, ...added.subarray(-OVERLAP_BYTES)].slice(-OVERLAP_BYTES);
    this.#known = Uint8Array.from(kept);
    this.#start = end - kept.length;
  }
}
