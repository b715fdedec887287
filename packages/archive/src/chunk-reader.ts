export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Takes counted runs of bytes off a sequence of chunks. One call at a time. */
export class ChunkReader {
  /** How many bytes were taken. */
  position = 0;

  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #rest: Uint8Array = new Uint8Array(0);
  /** What comes after `#rest` and before the next chunk. The last comes first. */
  readonly #setAside: Uint8Array[] = [];
  #failure: { error: unknown } | undefined;

  constructor(chunks: Chunks) {
    this.#chunks =
      Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  }

  /** The next bytes, without taking them; `undefined` at the end. */
  async peek(): Promise<Uint8Array | undefined> {
    if (this.#rest.length === 0) this.#rest = this.#setAside.pop() ?? this.#rest;
    while (this.#rest.length === 0) {
      try {
        const next = await this.#chunks.next();
        this.throwIfFailed();
        if (next.done) return undefined;
        this.#rest = next.value;
      } catch (error) {
        this.#failure = { error };
        throw error;
      }
    }
    return this.#rest;
  }

  /** Up to `limit` bytes, as soon as there is one; `undefined` at the end. */
  async next(limit: number): Promise<Uint8Array | undefined> {
    if (this.#rest.length === 0 && !(await this.peek())) return undefined;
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

  /** Puts back the last bytes that were taken. */
  unread(bytes: Uint8Array): void {
    if (this.#rest.length > 0) this.#setAside.push(this.#rest);
    this.#rest = bytes;
    this.position -= bytes.length;
  }

  /** Throws again what the chunks threw, which a decoder in between may have swallowed or reworded. */
  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  /** Frees the request behind the chunks. */
  async close(): Promise<void> {
    await this.#chunks.return?.();
  }
}

/** Resolves to the count. */
export async function copyInto(buffer: Uint8Array, chunks: Chunks): Promise<number> {
  let count = 0;
  for await (const chunk of chunks) {
    buffer.set(chunk, count);
    count += chunk.length;
  }
  return count;
}

export async function collect(chunks: Chunks): Promise<Uint8Array> {
  const held: Uint8Array[] = [];
  for await (const chunk of chunks) held.push(chunk);
  return concat(held);
}

export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The chunks of a web stream, which Safari cannot iterate over. Leaving the loop cancels it. */
export async function* chunksOf(stream: ReadableStream<Uint8Array>): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}
