import type { Source } from '@core/readseeker';

/** The rate is taken over about this long. */
export const RATE_WINDOW_MS = 1000;

interface Sample {
  readonly time: number;
  readonly position: number;
}

/** One range on its way from the server. Nothing is sent before the first `peek`. */
export class Transfer {
  readonly start: number;
  readonly end: number;
  readonly #startedAt = performance.now();
  readonly #controller = new AbortController();
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #samples: Sample[] = [];
  #position: number;
  #buffered: Uint8Array = new Uint8Array(0);

  constructor(source: Source, start: number, end: number) {
    this.start = start;
    this.end = end;
    this.#position = start;
    const { signal } = this.#controller;
    this.#chunks = source.range(start, end, { signal })[Symbol.asyncIterator]();
  }

  get position(): number {
    return this.#position;
  }

  get ageMs(): number {
    return performance.now() - this.#startedAt;
  }

  get isStopped(): boolean {
    return this.#controller.signal.aborted;
  }

  /** The bytes at `position`: `length` or more of them, unless the range ends first. */
  async peek(length = 1): Promise<Uint8Array> {
    while (this.#buffered.length < length) {
      const next = await this.#chunks.next();
      if (next.done) break;
      const isFirst = this.#buffered.length === 0;
      this.#buffered = isFirst ? next.value : Buffer.concat([this.#buffered, next.value]);
    }
    return this.#buffered;
  }

  /** Moves past bytes that `peek` has given. */
  advance(length: number): void {
    this.#buffered = this.#buffered.subarray(length);
    this.#position += length;
  }

  /** Notes where it stands, and gives its bytes a ms since the oldest recent note, if there is one. */
  measure(): number | undefined {
    const time = performance.now();
    const samples = this.#samples;
    while (samples[1] && samples[1].time < time - RATE_WINDOW_MS) samples.shift();
    const [oldest] = samples;
    samples.push({ time, position: this.#position });
    if (!oldest || time - oldest.time < RATE_WINDOW_MS / 4) return undefined;
    return (this.#position - oldest.position) / (time - oldest.time);
  }

  /** Frees the request. A `peek` in progress rejects. */
  async stop(): Promise<void> {
    this.#controller.abort();
    await this.#chunks.return?.();
  }
}
