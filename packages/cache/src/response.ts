import { type ByteRange, RangeRequestsNotSupportedError } from '@core/readseeker';
import type { Origin } from './origin.js';
import { fetchList } from './range-list.js';

type Receiver = (offset: number, bytes: Uint8Array) => void;

/** The response to one request. That of a single range may be read a piece at a time. */
export class Response {
  position: number;
  readonly end: number;

  readonly #origin: Origin;
  readonly #ranges: readonly ByteRange[];
  readonly #controller = new AbortController();
  /** It is not set for what opening kept, which says nothing of the link. */
  readonly #sentAt: number | undefined;
  #received = 0;
  #chunks: AsyncIterator<Uint8Array> | undefined;
  /** What the latest chunk has beyond `position`. */
  #rest: Uint8Array | undefined;

  constructor(origin: Origin, ranges: readonly ByteRange[]) {
    this.#origin = origin;
    this.#ranges = ranges;
    this.position = ranges[0]?.start ?? 0;
    this.end = ranges.at(-1)?.end ?? 0;
    const { kept } = origin;
    const isKept = kept && kept.start <= this.position && this.position < kept.end;
    this.#sentAt = isKept ? undefined : origin.clock();
  }

  /** Reads up to `end`. A list may leave any of its ranges out, and a range may meet the file's end. */
  async readTo(end: number, receive: Receiver): Promise<void> {
    const mayStartOver = this.position > 0 && this.#origin.isKeptWhole(end);
    try {
      this.#origin.checkVersion();
      await (this.#ranges.length > 1 ? this.#readList(receive) : this.#readRange(end, receive));
    } catch (error) {
      // A server without ranges gives bytes again only from the start of the file.
      if (mayStartOver && error instanceof RangeRequestsNotSupportedError) {
        this.position = 0;
        this.#chunks = undefined;
        return this.readTo(end, receive);
      }
      this.#origin.noteFailure(error);
      this.abort(error);
      throw error;
    }
  }

  abort(reason?: unknown): void {
    this.#controller.abort(reason);
    this.#chunks?.return?.().catch(() => {});
  }

  async #readRange(end: number, receive: Receiver): Promise<void> {
    const { signal } = this.#controller;
    const asked = this.end === Number.MAX_SAFE_INTEGER ? Infinity : this.end;
    this.#chunks ??= this.#origin.source
      .range(this.position, asked, { signal })
      [Symbol.asyncIterator]();
    // The last piece reads on to the response's end, which frees the connection.
    while (this.position < end || end === this.end) {
      let chunk = this.#rest;
      if (!chunk) {
        const next = await this.#chunks.next();
        signal.throwIfAborted();
        if (next.done) return;
        chunk = next.value;
        if (this.#received === 0) this.#recordWait();
        this.#count(chunk);
      }
      const length = end === this.end ? chunk.length : Math.min(chunk.length, end - this.position);
      this.#rest = length < chunk.length ? chunk.subarray(length) : undefined;
      this.position += length;
      receive(this.position - length, chunk.subarray(0, length));
    }
  }

  async #readList(receive: Receiver): Promise<void> {
    const isUseful = await fetchList(this.#origin.source, this.#ranges, {
      signal: this.#controller.signal,
      onResponse: () => this.#recordWait(),
      onPart: (offset, part) => {
        this.#count(part);
        receive(offset, part);
      },
    });
    if (!isUseful) this.#origin.refusesLists = true;
    this.position = this.end;
  }

  #recordWait(): void {
    const origin = this.#origin;
    origin.responses++;
    if (this.#sentAt !== undefined) origin.meter.recordWait(origin.clock() - this.#sentAt);
  }

  #count({ length }: Uint8Array): void {
    const origin = this.#origin;
    origin.checkVersion();
    origin.bytesFetched += length;
    this.#received += length;
    if (this.#sentAt === undefined) return;
    origin.meter.recordProgress(this.#received, origin.clock() - this.#sentAt);
  }
}
