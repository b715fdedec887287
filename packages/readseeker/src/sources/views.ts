// Sources that are made of other sources.
import { checkOffset, clampRange } from '../arguments.js';
import { NoContentLengthError, UnexpectedEofError } from '../errors.js';
import { deriveIdentity, sectionProvenance, setProvenance } from '../identity.js';
import type { ByteRange, Offset, OpenSource, Source } from '../source.js';
import { isStrong, RunningHash, validatorOf } from '../version.js';
import { BaseSource } from './base-source.js';
import { SourceWrapper } from './source-wrapper.js';

/** A window on `source`, like Go's `io.SectionReader`. Closing it leaves `source` open. */
export function section(source: Source, start: Offset, end?: Offset): OpenSource {
  return new Section(source, clampRange(start, end, source.size));
}

/** It has the file's validators, which change when it does, but not the file's type. */
class Section extends BaseSource {
  readonly #source: Source;
  readonly #start: number;
  readonly #end: number;

  constructor(source: Source, { start, end }: ByteRange) {
    super();
    this.#source = source;
    this.#start = start;
    this.#end = end;
    setProvenance(this, () => sectionProvenance(source, start));
  }

  get size(): number | undefined {
    const { size } = this.#source;
    if (size === undefined) return undefined;
    return Math.max(0, Math.min(this.#end, size) - this.#start);
  }

  get etag(): string | undefined {
    return this.#source.etag;
  }

  get lastModified(): string | undefined {
    return this.#source.lastModified;
  }

  get seekable(): boolean | undefined {
    return this.#source.seekable;
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const base = this.#start;
    return this.#source.range(base + start, Math.min(base + end, this.#end), { signal });
  }
}

/** A view of `source` that may be closed, by `close` or by `signal`, and leaves `source` open. */
export function borrow(source: Source, signal?: AbortSignal): OpenSource {
  return new Borrowed(source, signal);
}

class Borrowed extends SourceWrapper {
  constructor(source: Source, signal: AbortSignal | undefined) {
    super(source);
    this.closeOn(signal, { weak: true });
  }

  protected override async dispose(): Promise<void> {}
}

/**
 * The sources one after another, like Go's `io.MultiReader`, but seekable. Each but the last must
 * know its size. Closing it closes them all.
 */
export function concat(sources: Iterable<Source>): OpenSource {
  return new Concatenation([...sources]);
}

class Concatenation extends BaseSource {
  readonly #parts: readonly Source[];
  /** Where each part starts. */
  readonly #starts: number[] = [];

  constructor(parts: readonly Source[]) {
    super();
    this.#parts = parts;
    let start = 0;
    for (const [index, part] of parts.entries()) {
      if (typeof part?.range !== 'function') {
        throw new TypeError(`Part ${index} of \`sources\` is not a Source. Open it first.`);
      }
      if (part.size === undefined && index < parts.length - 1) {
        throw new NoContentLengthError(
          `Cannot join the sources, because the size of part ${index} is not known.`,
        );
      }
      this.#starts.push(start);
      start += part.size ?? 0;
    }
    checkOffset(start);
    deriveIdentity(
      this,
      parts.filter(({ size }) => size !== 0),
      `concat at ${this.#starts.join()}`,
    );
  }

  get size(): number | undefined {
    const last = this.#parts.at(-1);
    if (!last) return 0;
    return last.size === undefined ? undefined : (this.#starts.at(-1) ?? 0) + last.size;
  }

  /** It changes when any part does. There is none unless each part that has bytes has a validator. */
  get etag(): string | undefined {
    const hash = new RunningHash();
    let prefix = '';
    for (const part of this.#parts.filter(({ size }) => size !== 0)) {
      const validator = validatorOf(part, part.remoteInfo?.validate);
      if (!validator) return undefined;
      if (!isStrong(part.etag)) prefix = 'W/';
      const facts = JSON.stringify([part.remoteInfo?.url, part.size, validator]);
      hash.update(new TextEncoder().encode(facts));
    }
    return `${prefix}"${hash.digest()}"`;
  }

  get seekable(): boolean | undefined {
    if (this.#parts.some(({ seekable }) => seekable === false)) return false;
    return this.#parts.every(({ seekable }) => seekable) || undefined;
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    for (let index = this.#indexAt(start); index < this.#parts.length; index++) {
      const part = this.#parts[index] as Source;
      const base = this.#starts[index] as number;
      if (base >= end) return;
      const range = clampRange(Math.max(0, start - base), end - base, part.size);
      let position = range.start;
      for await (const chunk of part.range(range.start, range.end, { signal })) {
        position += chunk.length;
        yield chunk;
      }
      // A part that ends early would shift all the bytes after it.
      if (position < Math.min(range.end, part.size ?? 0)) {
        throw new UnexpectedEofError(`Part ${index} ended at byte ${position} of ${part.size}.`);
      }
    }
  }

  protected override async dispose(): Promise<void> {
    const results = await Promise.allSettled(this.#parts.map(async (part) => part.close()));
    for (const result of results) if (result.status === 'rejected') throw result.reason;
  }

  /** The last part that starts at or before `offset`. */
  #indexAt(offset: number): number {
    let low = 0;
    for (let high = this.#starts.length; high - low > 1; ) {
      const middle = Math.floor((low + high) / 2);
      if ((this.#starts[middle] as number) <= offset) low = middle;
      else high = middle;
    }
    return low;
  }
}
