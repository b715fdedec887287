import type { IncomingHttpHeaders } from 'node:http';
import { LRUCache } from 'lru-cache';
import type { Fields } from './fields.js';
import type { Freshness } from './freshness.js';
import type { StoredResponse } from './stored-response.js';
import { selectsSame } from './vary.js';

/** A URL's older variants are forgotten, which bounds the search for one. */
const MAX_VARIANTS = 64;
/** An entry counts as one file for each so many bytes of its text. */
const BYTES_PER_FILE = 2048;

/** What the origin said of one variant of a URL when it was last asked. */
export interface Entry {
  /** The request headers that choose the variant, and the values that they had. */
  readonly names: readonly string[];
  readonly selected: Fields;
  /** By `performance.now()`. */
  readonly askedAt: number;
  readonly freshness: Freshness;
  /** `undefined` if requests for it are to be relayed. */
  readonly stored: StoredResponse | undefined;
}

/** In seconds (RFC 9111, 4.2.3). */
export function currentAge({ askedAt, freshness }: Entry): number {
  return freshness.initialAge + (performance.now() - askedAt) / 1000;
}

export function isEntryFor(request: IncomingHttpHeaders, { names, selected }: Entry): boolean {
  return selectsSame(request, names, selected);
}

/** The entries of the recently used request targets, each target's newest first. */
export class Entries {
  readonly #byTarget: LRUCache<string, readonly Entry[]>;
  readonly #maxVariants: number;

  constructor(maxFiles: number) {
    this.#maxVariants = Math.min(maxFiles, MAX_VARIANTS);
    this.#byTarget = new LRUCache({
      maxSize: maxFiles,
      sizeCalculation: (entries) =>
        Math.min(
          maxFiles,
          entries.reduce((sum, entry) => sum + weightOf(entry), 0),
        ),
    });
  }

  find(target: string, request: IncomingHttpHeaders): Entry | undefined {
    return this.#byTarget.get(target)?.find((entry) => isEntryFor(request, entry));
  }

  /** The request headers that chose the newest variant. */
  namesFor(target: string): readonly string[] | undefined {
    return this.#byTarget.peek(target)?.[0]?.names;
  }

  /** It takes the place of those that would have answered the same request. */
  add(target: string, request: IncomingHttpHeaders, entry: Entry): void {
    this.delete(target, (older) => isEntryFor(request, older));
    const entries = [entry, ...(this.#byTarget.peek(target) ?? [])];
    this.#byTarget.set(target, entries.slice(0, this.#maxVariants));
  }

  delete(target: string, isOutdated: (entry: Entry) => boolean): void {
    const rest = this.#byTarget.peek(target)?.filter((entry) => !isOutdated(entry));
    if (rest?.length) this.#byTarget.set(target, rest);
    else this.#byTarget.delete(target);
  }
}

function weightOf({ selected, stored }: Entry): number {
  const text = JSON.stringify([selected, stored?.headers, stored?.file.id, stored?.file.link]);
  return Math.ceil(text.length / BYTES_PER_FILE);
}
