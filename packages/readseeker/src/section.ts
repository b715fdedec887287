import { clampRange } from './offsets.js';
import type { ByteRange, ReadOptions, Source } from './source.js';
import { SourceWrapper } from './source-wrapper.js';

class Section extends SourceWrapper {
  readonly #window: ByteRange;

  constructor(source: Source, window: ByteRange) {
    super(source);
    this.#window = window;
  }

  override get size(): number | undefined {
    const { start, end } = this.#window;
    const { size } = this.source;
    return size === undefined ? undefined : Math.max(0, Math.min(end, size) - start);
  }

  /** A part of a file is not of the file's type. */
  override get contentType(): undefined {
    return undefined;
  }

  override readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number> {
    return this.guard(options, (signal) => {
      const { start, end } = this.#translate(offset, offset + buffer.length);
      return this.source.readAt(buffer.subarray(0, end - start), start, { signal });
    });
  }

  /** The parts of a response would count from the start of the file, not of the window. */
  override async requestRanges(): Promise<boolean> {
    return false;
  }

  protected override chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const outer = this.#translate(start, end);
    return super.chunks(outer.start, outer.end, signal);
  }

  protected override async dispose(): Promise<void> {}

  #translate(start: number, end: number): ByteRange {
    const base = this.#window.start;
    const inner = clampRange(start, end, this.size ?? this.#window.end - base);
    return { start: base + inner.start, end: base + inner.end };
  }
}

/** A window on `source`, like Go's `io.SectionReader`. Closing it leaves `source` open. */
export function section(source: Source, start: number, end?: number): Source {
  return new Section(source, clampRange(start, end, source.size));
}
