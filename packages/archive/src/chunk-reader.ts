/** Takes counted runs of bytes off a sequence of chunks. One call at a time. */
export class ChunkReader {
  /** How many bytes were taken. */
  position = 0;

  readonly #chunks: AsyncIterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(chunks: AsyncIterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.asyncIterator]();
  }

  /** Up to `limit` bytes, as soon as there is one; `undefined` at the end. */
  async next(limit: number): Promise<Uint8Array | undefined> {
    while (this.#rest.length === 0) {
      const next = await this.#chunks.next();
      if (next.done) return undefined;
      this.#rest = next.value;
    }
    const piece = this.#rest.subarray(0, limit);
    this.#rest = this.#rest.subarray(piece.length);
    this.position += piece.length;
    return piece;
  }

  /** The next `length` bytes in pieces; fewer only at the end. */
  async *take(length: number): AsyncIterable<Uint8Array> {
    for (const end = this.position + length; this.position < end; ) {
      const piece = await this.next(end - this.position);
      if (!piece) return;
      yield piece;
    }
  }

  /** The next `length` bytes in one array; fewer only at the end. */
  async read(length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(length);
    return bytes.subarray(0, await copyInto(bytes, this.take(length)));
  }

  async skip(length: number): Promise<void> {
    const end = this.position + length;
    while (this.position < end && (await this.next(end - this.position)));
  }

  /** Frees the request behind the chunks. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}

/** Resolves to the count. */
export async function copyInto(
  buffer: Uint8Array,
  chunks: AsyncIterable<Uint8Array>,
): Promise<number> {
  let count = 0;
  for await (const chunk of chunks) {
    buffer.set(chunk, count);
    count += chunk.length;
  }
  return count;
}
