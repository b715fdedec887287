import type { Entry } from '@core/archive';
import type { Invocation } from './command-line.js';
import { report } from './errors.js';
import type { Globs } from './globs.js';

const ENCODING_HINT =
  'Some names are not in UTF-8, and may look wrong. Name their code page with --encoding, ' +
  'such as gbk, shift_jis, cp866 or windows-1252.';

/** The entries that ls and extract work on, and what there is to say about them afterwards. */
export class Selection {
  readonly #globs: Globs | undefined;
  readonly #isQuiet: boolean;
  #hasGuessedName = false;

  private constructor(globs: Globs | undefined, isQuiet: boolean) {
    this.#globs = globs;
    this.#isQuiet = isQuiet;
  }

  static async of({ operands: [, ...patterns], flags }: Invocation): Promise<Selection> {
    const globs =
      patterns.length > 0 ? new (await import('./globs.js')).Globs(patterns) : undefined;
    return new Selection(globs, flags.quiet ?? false);
  }

  chooses({ name, isNameGuessed }: Entry): boolean {
    // A name that is left out counts too, since its garbling may be why no glob matched.
    this.#hasGuessedName ||= isNameGuessed;
    return this.#globs?.chooses(name) ?? true;
  }

  /** Reports each glob that matched nothing, and resolves to how many there were. */
  async finish(): Promise<number> {
    const misses = this.#globs?.misses() ?? [];
    for (const miss of misses) await report(miss);
    if (this.#hasGuessedName && !this.#isQuiet) await report(ENCODING_HINT);
    return misses.length;
  }
}
