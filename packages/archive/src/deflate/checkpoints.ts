// The places in deflate or gzip data from which inflating can resume. No I/O.

/** How far back deflate may refer (RFC 1951, 3.2). */
export const WINDOW_BYTES = 32 * 1024;
/** Data that compresses better than this gets its checkpoints by its inflated length. */
const MAX_RATIO = 16;

export interface Position {
  /** In the compressed data. */
  readonly input: number;
  /** In the inflated data. */
  readonly output: number;
}

export interface Checkpoint extends Position {
  /** `undefined` before a gzip member, where there is nothing to remember. */
  readonly state?: StreamState | undefined;
}

/** What an inflater knows between two blocks of a deflate stream. */
export interface StreamState {
  /** Where the stream's first block is in the compressed data. */
  readonly start: number;
  /** The next block starts with the top `bits` bits of `byte`, which is the one before `input`. */
  readonly bits: number;
  readonly byte: number;
  /** Of what the stream has given so far. */
  readonly length: number;
  readonly crc: number;
  /** The last 32 KiB of that. A saved index has to fetch them. */
  window(signal: AbortSignal): Uint8Array | Promise<Uint8Array>;
}

export function stateAtStart(start: number): StreamState {
  return { start, bits: 0, byte: 0, length: 0, crc: 0, window: () => new Uint8Array(0) };
}

export interface Density {
  /** The compressed bytes between checkpoints, until there are too many. */
  readonly spacing: number;
  readonly maxBytes: number;
}

/** Checkpoints in order. When they outgrow their memory, every second one goes. */
export class Checkpoints {
  /** Where the data ends, once that is known, and whether its last checksum covers all of it. */
  end: (Position & { readonly isOneStream: boolean }) | undefined;

  #list: readonly Checkpoint[];
  #spacing: number;
  readonly #initial: readonly Checkpoint[];
  readonly #maxCount: number;

  /** `initial` begins with the start of the data. Without `density`, none is ever added. */
  constructor(initial: readonly Checkpoint[], density?: Density) {
    this.#list = this.#initial = initial;
    this.#spacing = density?.spacing ?? Infinity;
    this.#maxCount = 1 + Math.floor((density?.maxBytes ?? 0) / WINDOW_BYTES);
  }

  get all(): readonly Checkpoint[] {
    return this.#list;
  }

  /** The last one at or before `output`. */
  before(output: number): Checkpoint {
    return this.#list[this.#countWhile((each) => each.output <= output) - 1] as Checkpoint;
  }

  /** The first one that is at or beyond both. */
  reaching({ input, output }: Position): Checkpoint | undefined {
    return this.#list[this.#countWhile((each) => each.input < input || each.output < output)];
  }

  /** Whether this is far enough beyond the last checkpoint to be the next. */
  isDue({ input, output }: Position): boolean {
    const last = this.#list.at(-1) as Checkpoint;
    const distance = Math.max(input - last.input, (output - last.output) / MAX_RATIO);
    return output > last.output && distance >= this.#spacing;
  }

  add(checkpoint: Checkpoint): void {
    this.#list = [...this.#list, checkpoint];
    if (this.#list.length <= this.#maxCount) return;
    this.#list = this.#list.filter((_, index) => index % 2 === 0);
    this.#spacing *= 2;
  }

  /** Forgets those that were added, since they may hold damaged bytes. */
  reset(): void {
    this.#list = this.#initial;
  }

  #countWhile(test: (checkpoint: Checkpoint) => boolean): number {
    let low = 0;
    for (let high = this.#list.length; low < high; ) {
      const middle = Math.floor((low + high) / 2);
      if (test(this.#list[middle] as Checkpoint)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
