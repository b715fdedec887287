const CHUNK_BYTES = 64 * 1024;

/** Makes chunks of the output of a library that writes one byte at a time. */
export class ByteSink {
  readonly #emit: (chunk: Uint8Array) => void;
  #chunk = new Uint8Array(CHUNK_BYTES);
  #count = 0;

  constructor(emit: (chunk: Uint8Array) => void) {
    this.#emit = emit;
  }

  writeByte(byte: number): void {
    this.#chunk[this.#count++] = byte;
    if (this.#count === CHUNK_BYTES) this.flush();
  }

  flush(): void {
    if (this.#count === 0) return;
    this.#emit(this.#chunk.subarray(0, this.#count));
    this.#chunk = new Uint8Array(CHUNK_BYTES);
    this.#count = 0;
  }
}
