// Which entries the GLOB operands of ls and extract choose.
import { usualName } from '@core/archive';
import picomatch from 'picomatch';
import { UsageError } from './errors.js';

/** Hidden files match as others do, and so does a name with a line break in it. */
const MATCH_OPTIONS = { dot: true, flags: 's', nonegate: true, windows: false };

interface Glob {
  text: string;
  matches(path: string): boolean;
}

export class Globs {
  readonly #including: Glob[];
  readonly #excluding: Glob[];
  readonly #unused: Set<Glob>;

  constructor(texts: string[]) {
    const isExcluding = (text: string): boolean => /^!(?!\()/.test(text);
    this.#including = texts.filter((text) => !isExcluding(text)).map(compile);
    this.#excluding = texts.filter(isExcluding).map((text) => compile(text.slice(1)));
    this.#unused = new Set(this.#including);
  }

  /** A glob that matches a folder takes in all that lies in it. */
  chooses(name: string): boolean {
    const paths = withFolders(trim(usualName(name)));
    const isMatch = (glob: Glob): boolean => paths.some((path) => glob.matches(path));
    const matching = this.#including.filter(isMatch);
    for (const glob of matching) this.#unused.delete(glob);
    const isIncluded = matching.length > 0 || this.#including.length === 0;
    return isIncluded && !this.#excluding.some(isMatch);
  }

  /** A message for each glob that has matched nothing so far. */
  misses(): string[] {
    return [...this.#unused].map(({ text }) => {
      const advice = text.includes('/') ? '' : ` To look in every folder, write '**/${text}'.`;
      return `No entry matches ${text}.${advice}`;
    });
  }
}

/** A name as ls prints it matches too, whatever brackets or stars it holds. */
function compile(text: string): Glob {
  if (text === '') throw new UsageError('A GLOB cannot be empty.');
  const literal = trim(usualName(text));
  const isMatch = picomatch(trim(text.normalize()) || '**', MATCH_OPTIONS);
  return { text, matches: (path) => path === literal || isMatch(path) };
}

/** Without `./` in front, or a slash at either end. */
function trim(path: string): string {
  return path.replace(/^(\.?\/|\.$)+|\/$/g, '');
}

/** `a/b/c` gives `a`, `a/b` and `a/b/c`. */
function withFolders(path: string): string[] {
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  return [...folders, path];
}
