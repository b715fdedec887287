import { Limiter, type ReadOptions } from '@core/readseeker';
import type { Listing } from '../archive.js';
import type { Input } from '../input.js';
import { exactName, usualName } from '../names.js';
import type { Entry } from '../types.js';

/** Finds the next entry, or `undefined` at the end. After a failure it may be called again. */
export type Scan = (signal: AbortSignal) => Promise<Entry | undefined>;

/** The members found so far, and the way to find the rest. */
export class TarListing implements Listing {
  readonly #input: Input;
  readonly #entries: Entry[] = [];
  readonly #byExactName = new Map<string, Entry>();
  /** Only those whose own spelling is not the usual one. */
  readonly #byUsualName = new Map<string, Entry>();
  readonly #inTurn = new Limiter(1);
  #scan: Scan | undefined;

  constructor(input: Input, scan: Scan) {
    this.#input = input;
    this.#scan = scan;
  }

  at(index: number, options?: ReadOptions): Entry | Promise<Entry | undefined> {
    return this.#entries[index] ?? this.#scanUntil(() => this.#entries[index], options);
  }

  async find(name: string, options?: ReadOptions): Promise<Entry | undefined> {
    const exact = exactName(name);
    const usual = usualName(name);
    const match = await this.#scanUntil(() => this.#byExactName.get(exact), options);
    return match ?? this.#byExactName.get(usual) ?? this.#byUsualName.get(usual);
  }

  /** Scans until `look` sees an entry, or there are no more. */
  #scanUntil(look: () => Entry | undefined, options?: ReadOptions): Promise<Entry | undefined> {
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
    const exact = exactName(entry.name);
    const usual = usualName(entry.name);
    if (!this.#byExactName.has(exact)) this.#byExactName.set(exact, entry);
    if (usual !== exact && !this.#byUsualName.has(usual)) this.#byUsualName.set(usual, entry);
  }
}
