import { asBytes } from '@core/readseeker/internal';
import { type Bytes, UnexpectedEofError } from '@core/readseeker/pure';
import { decodeHeaderText } from './header-text.js';

export type Chunks = AsyncIterable<Bytes> | Iterable<Bytes>;

const LINE_FEED = 10;

/** Takes lines and runs of bytes from a multipart body, wherever its chunks happen to be cut. */
export class ChunkReader {
  readonly #chunks: AsyncIterator<Bytes> | Iterator<Bytes>;
  #chunk: Uint8Array = new Uint8Array(0);
  #offset = 0;

  constructor(chunks: Chunks) {
    this.#chunks =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** From 1 to `limit` bytes, without copying. */
  async bytes(limit: number): Promise<Uint8Array> {
    if (this.#offset === this.#chunk.length) await this.#refill();
    return this.#take(limit);
  }

  /**
   * The next line with its line break, or `undefined` if it is over `limit` bytes. A line that
   * starts with `last` is cut there, because nothing has to follow it.
   */
  async line(limit: number, last: string): Promise<string | undefined> {
    let line = '';
    while (line.length < limit) {
      if (this.#offset === this.#chunk.length) await this.#refill();
      const room = limit - line.length;
      const feed = this.#chunk.subarray(this.#offset, this.#offset + room).indexOf(LINE_FEED);
      const wasShort = line.length < last.length;
      line += decodeHeaderText(this.#take(feed < 0 ? room : feed + 1));
      if (wasShort && line.startsWith(last)) return last;
      if (feed >= 0) return line;
    }
    return undefined;
  }

  async close(): Promise<void> {
    await this.#chunks.return?.();
  }

  #take(limit: number): Uint8Array {
    const bytes = this.#chunk.subarray(this.#offset, this.#offset + limit);
    this.#offset += bytes.length;
    return bytes;
  }

  async #refill(): Promise<void> {
    do {
      const { done, value } = await this.#chunks.next();
      if (done) throw new UnexpectedEofError('The multipart body ends before its last boundary.');
      this.#chunk = asBytes(value, 'chunk');
      this.#offset = 0;
    } while (this.#chunk.length === 0);
  }
}
