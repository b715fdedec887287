import { type ByteRange, type Source, UnexpectedEofError } from '@core/readseeker';
import type { StoredFile } from './stored-file.js';

/**
 * One read of a gap, for all who want its bytes. It moves at the pace of the fastest of them, and
 * adds each chunk to the file, where the slower find it. So it buffers nothing of its own.
 */
export class SharedFetch implements ByteRange {
  /** Where the next chunk begins. */
  start: number;
  readonly end: number;
  readers = 0;
  hasFailed = false;

  readonly #file: StoredFile;
  readonly #controller = new AbortController();
  readonly #chunks: AsyncIterator<Uint8Array>;
  #pulling: Promise<{ start: number; bytes: Uint8Array }> | undefined;

  constructor(source: Source, file: StoredFile, { start, end }: ByteRange) {
    this.start = start;
    this.end = end;
    this.#file = file;
    this.#chunks = source.range(start, end, this.#controller)[Symbol.asyncIterator]();
  }

  /** The next chunk, which all who wait for it share. */
  next(): Promise<{ start: number; bytes: Uint8Array }> {
    return (this.#pulling ??= this.#pull());
  }

  /** Frees the request. */
  cancel(): void {
    if (this.start === this.end) return;
    this.#controller.abort();
    this.#chunks.return?.().catch(() => {});
  }

  async #pull(): Promise<{ start: number; bytes: Uint8Array }> {
    const { start } = this;
    try {
      const next = await this.#chunks.next();
      if (next.done)
        throw new UnexpectedEofError(`The data ended at byte ${start} of ${this.end}.`);
      const bytes = next.value;
      // Reading to the end keeps the connection.
      if (start + bytes.length === this.end) await this.#chunks.next();
      await this.#file.add(start, bytes);
      this.start += bytes.length;
      this.#pulling = undefined;
      return { start, bytes };
    } catch (error) {
      this.hasFailed = true;
      throw error;
    }
  }
}
