import { BaseSource } from './base-source.js';
import { clampRange } from './offsets.js';
import type { Source } from './source.js';

/** A window on `source`, like Go's `io.SectionReader`. Closing it leaves `source` open. */
export function section(source: Source, start: number, end?: number): Source {
  return new Section(source, start, clampRange(start, end, source.size).end);
}

/** It has the file's validators, which change when it does, but not the file's type. */
class Section extends BaseSource {
  readonly #source: Source;
  readonly #start: number;
  readonly #end: number;

  constructor(source: Source, start: number, end: number) {
    super();
    this.#source = source;
    this.#start = start;
    this.#end = end;
  }

  get size(): number | undefined {
    const { size } = this.#source;
    return size && Math.max(0, Math.min(this.#end, size) - this.#start);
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
