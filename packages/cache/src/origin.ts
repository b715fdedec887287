import { type ByteRange, ContentHasChangedError, type Source } from '@core/readseeker';
import {
  estimateLink,
  type Link,
  type Measures,
  measure,
  NO_MEASURES,
  type Timing,
} from './plan/link.js';
import type { Plan } from './plan/requests.js';
import { fetchList } from './range-list.js';

export type Receiver = (offset: number, bytes: Uint8Array) => void;

/** The wrapped source as the cache reads it: timed, counted, and never again once its file has changed. */
export class Origin {
  bytesFetched = 0;
  link: Link;
  /** How many connections are likely to be open, with nothing to do. */
  idle = 0;

  readonly #source: Source;
  readonly #clock: () => number;
  #measures: Measures = NO_MEASURES;
  #refusesLists = false;
  #change: ContentHasChangedError | undefined;

  constructor(source: Source, clock: () => number) {
    this.#source = source;
    this.#clock = clock;
    this.link = estimateLink(NO_MEASURES);
    const opening = source.remoteInfo?.opening;
    if (!opening) return;
    this.#record({ ...opening, totalBytes: opening.bytes, isNewConnection: true });
    this.idle = 1;
  }

  get isForwardOnly(): boolean {
    return this.#source.seekable === false;
  }

  get size(): number | undefined {
    return this.#source.size;
  }

  /** Without the size, a range in a list might lie beyond the end. */
  get mayList(): boolean {
    if (this.#refusesLists || this.size === undefined || this.isForwardOnly) return false;
    return this.#source.requestRanges !== undefined && !this.#source.remoteInfo?.refusesLists;
  }

  /** What opening kept, which the source gives with no request. */
  get kept(): ByteRange | undefined {
    return this.#source.remoteInfo?.kept;
  }

  /** Cuts `offset` at the size, which may come to light at any time. */
  clamp(offset: number): number {
    return Math.min(offset, this.size ?? Number.MAX_SAFE_INTEGER);
  }

  isKept({ start, end }: ByteRange): boolean {
    const { kept } = this;
    return kept !== undefined && kept.start <= start && end <= kept.end;
  }

  /** Makes one request. A list may leave any of its ranges out, and a range may meet the file's end. */
  async request(plan: Plan, receive: Receiver, signal: AbortSignal): Promise<void> {
    if (plan.every((range) => this.isKept(range))) return this.#transfer(plan, receive, signal);

    const isNewConnection = this.idle === 0;
    if (!isNewConnection) this.idle--;
    const sentAt = this.#clock();
    let first: { time: number; bytesFetched: number } | undefined;
    let bytes = 0;
    const timed: Receiver = (offset, chunk) => {
      if (first) bytes += chunk.length;
      else first = { time: this.#clock(), bytesFetched: this.bytesFetched };
      receive(offset, chunk);
    };
    await this.#transfer(plan, timed, signal);

    if (!first) return;
    this.idle++;
    this.#record({
      isNewConnection,
      firstByteMs: first.time - sentAt,
      bodyMs: this.#clock() - first.time,
      bytes,
      totalBytes: this.bytesFetched - first.bytesFetched,
    });
  }

  async *read({ start, end }: ByteRange, signal: AbortSignal): AsyncIterable<Uint8Array> {
    try {
      this.#checkVersion();
      for await (const chunk of this.#source.range(start, end, { signal })) {
        this.#count(chunk);
        yield chunk;
      }
    } catch (error) {
      throw this.#remember(error);
    }
  }

  async #transfer(plan: Plan, receive: Receiver, signal: AbortSignal): Promise<void> {
    const [range] = plan;
    if (!range || plan.length > 1) return this.#transferList(plan, receive, signal);
    let offset = range.start;
    for await (const chunk of this.read(range, signal)) {
      receive(offset, chunk);
      offset += chunk.length;
    }
  }

  async #transferList(plan: Plan, receive: Receiver, signal: AbortSignal): Promise<void> {
    const counted: Receiver = (offset, part) => {
      this.#count(part);
      receive(offset, part);
    };
    try {
      this.#checkVersion();
      if (!(await fetchList(this.#source, plan, counted, signal))) this.#refusesLists = true;
    } catch (error) {
      throw this.#remember(error);
    }
  }

  #record(timing: Timing): void {
    this.#measures = measure(this.#measures, timing);
    this.link = estimateLink(this.#measures);
  }

  #count(chunk: Uint8Array): void {
    this.#checkVersion();
    this.bytesFetched += chunk.length;
  }

  /** A source may report a change once and then go on with the new version. */
  #checkVersion(): void {
    if (this.#change) throw this.#change;
  }

  #remember(error: unknown): unknown {
    if (error instanceof ContentHasChangedError) this.#change ??= error;
    return error;
  }
}
