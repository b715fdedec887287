import { clampRange } from '../arguments.js';
import type { ByteRange, Offset, OpenSource, Source } from '../source.js';
import { BaseSource } from './base-source.js';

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
