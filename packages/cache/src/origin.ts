import { ContentHasChangedError, type Source } from '@core/readseeker';

/** The wrapped source as the cache reads it: counted, and never again once its file has changed. */
export class Origin {
  bytesFetched = 0;

  readonly #source: Source;
  #change: ContentHasChangedError | undefined;

  constructor(source: Source) {
    this.#source = source;
  }

  get isForwardOnly(): boolean {
    return this.#source.seekable === false;
  }

  /** Cuts `offset` at the size, which may come to light at any time. */
  clamp(offset: number): number {
    return Math.min(offset, this.#source.size ?? Infinity);
  }

  async *read(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    const boundedEnd = end > Number.MAX_SAFE_INTEGER ? undefined : end;
    try {
      if (this.#change) throw this.#change;
      for await (const chunk of this.#source.range(start, boundedEnd, { signal })) {
        // A source may report a change once and then go on with the new version.
        if (this.#change) throw this.#change;
        this.bytesFetched += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (error instanceof ContentHasChangedError) this.#change ??= error;
      throw error;
    }
  }
}
