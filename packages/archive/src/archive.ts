import { Limiter, type ReadOptions } from '@core/readseeker';
import type { Input } from './input.js';
import type { Archive, ArchiveFormat, Entry } from './types.js';

/** Finds the next entry, or `undefined` at the end. After a failure it may be called again. */
export type Scan = (signal: AbortSignal) => Promise<Entry | undefined>;

/** The entries found so far, and the way to find the rest. */
export class ListedArchive implements Archive {
  readonly format: ArchiveFormat;

  readonly #input: Input;
  readonly #entries: Entry[] = [];
  readonly #byName = new Map<string, Entry>();
  readonly #inTurn = new Limiter(1);
  #scan: Scan | undefined;

  constructor(format: ArchiveFormat, input: Input, known: Iterable<Entry>, scan?: Scan) {
    this.format = format;
    this.#input = input;
    this.#scan = scan;
    for (const entry of known) this.#add(entry);
  }

  async *entries(options?: ReadOptions): AsyncIterable<Entry> {
    for (let index = 0; ; index++) {
      this.#checkWanted(options);
      const entry = this.#entries[index] ?? (await this.#find(() => this.#entries[index], options));
      if (!entry) return;
      yield entry;
    }
  }

  async get(name: string, options?: ReadOptions): Promise<Entry | undefined> {
    this.#checkWanted(options);
    const key = keyOf(name);
    return this.#byName.get(key) ?? this.#find(() => this.#byName.get(key), options);
  }

  close(): Promise<void> {
    return this.#input.close();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #checkWanted(options: ReadOptions | undefined): void {
    this.#input.lifetime.throwIfAborted();
    options?.signal?.throwIfAborted();
  }

  /** Scans until `look` sees an entry, or there are no more. */
  #find(look: () => Entry | undefined, options?: ReadOptions): Promise<Entry | undefined> {
    const isSettled = (): boolean => look() !== undefined || !this.#scan;
    return this.#input.guard(options, async (signal) => {
      // A turn is one entry, so that a long search does not hold up a short one.
      const step = async (): Promise<void> => {
        if (isSettled()) return;
        const entry = await this.#scan?.(signal);
        if (entry) this.#add(entry);
        else this.#scan = undefined;
      };
      while (!isSettled()) await this.#inTurn.run(step, signal);
      return look();
    });
  }

  #add(entry: Entry): void {
    this.#entries.push(entry);
    const key = keyOf(entry.name);
    if (!this.#byName.has(key)) this.#byName.set(key, entry);
  }
}

/** `tar -c .` starts every name with `./`. */
export function keyOf(name: string): string {
  return name.startsWith('./') ? name.slice(2) : name;
}
