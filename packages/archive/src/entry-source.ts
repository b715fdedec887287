import {
  type ByteRange,
  type Bytes,
  type Offset,
  type ReadOptions,
  type Source,
  SourceWrapper,
} from '@core/readseeker';
import { CorruptArchiveError } from './errors.js';

/** Drops from the archive's caches what these ranges of the entry were made from. */
type Evict = (ranges: readonly ByteRange[]) => Promise<void>;

/** The content of an entry. Damage that it or an archive inside it finds is not kept. */
export class EntrySource extends SourceWrapper {
  readonly evict: Evict;

  constructor(content: Source, evict: Evict) {
    super(content, { keepsBytes: true });
    this.evict = evict;
  }

  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    try {
      return await super.readAt(buffer, offset, options);
    } catch (error) {
      return this.#fail(error);
    }
  }

  protected override async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    try {
      yield* super.chunks(start, end, signal);
    } catch (error) {
      await this.#fail(error);
    }
  }

  async #fail(error: unknown): Promise<never> {
    if (error instanceof CorruptArchiveError) await this.evict([{ start: 0, end: this.size ?? 0 }]);
    throw error;
  }
}
