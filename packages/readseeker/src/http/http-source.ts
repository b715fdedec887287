import { IN_BROWSER } from '#transport';
import { BaseSource } from '../base-source.js';
import { copyInChunks } from '../from-bytes.js';
import { Limiter } from '../limiter.js';
import { clampRange } from '../offsets.js';
import { FIRST_WINDOW } from '../read-window.js';
import { abortable } from '../signals.js';
import type { ByteRange, RangesResponse, ReadOptions } from '../source.js';
import type { Client } from './client.js';
import { Downloader } from './downloader.js';
import { requestRanges } from './multi-range.js';
import type { FetchResponse } from './options.js';
import { RemoteFile } from './remote-file.js';
import type { Settings } from './settings.js';
import type { Transfer } from './transfer.js';

/** A file at a URL, shared by a reader and its clones. It keeps the bytes that opened it. */
export class HttpSource extends BaseSource {
  readonly client: Client;

  readonly #settings: Settings;
  readonly #file: RemoteFile;
  readonly #downloader: Downloader;
  /** A `readAt` holds its place to its last byte, which bounds the sockets that a flood opens. */
  readonly #reads: Limiter;
  #kept: { start: number; bytes: Uint8Array } | undefined;
  #keeping: Promise<void> | undefined;
  #triesRangeLists = !IN_BROWSER;

  constructor(client: Client, settings: Settings) {
    super();
    this.client = client;
    this.#settings = settings;
    this.#file = new RemoteFile(client, settings);
    this.#downloader = new Downloader(this.#file, settings);
    this.#reads = new Limiter(settings.singleRequest ? 1 : settings.maxRequests);
    this.closeOn(settings.signal);
  }

  override get lifetime(): AbortSignal {
    return super.lifetime;
  }

  get size(): number | undefined {
    return this.#file.size;
  }

  get etag(): string | undefined {
    return this.#file.version.known.etag;
  }

  get lastModified(): string | undefined {
    return this.#file.version.known.lastModified;
  }

  get contentType(): string | undefined {
    return this.#file.version.known.contentType;
  }

  get seekable(): boolean | undefined {
    return this.#settings.singleRequest ? false : this.#file.rangesWork;
  }

  /** Learns the version from one GET, and keeps the head or the tail that it brings. */
  open(): Promise<void> {
    return this.guard(undefined, async (signal) => {
      if (this.size !== undefined) return;
      const transfer = await this.client.retry(() => this.#firstRequest(signal), signal);
      this.#downloader.park(transfer);
      // A body of unstated length may be a live one, which we must not wait on.
      if (!transfer || transfer.end === Infinity) return;
      const head = { start: 0, end: Math.min(FIRST_WINDOW, transfer.end) };
      const wanted = this.#tail() ?? head;
      // The byte that only told the size is read to its end, so that its connection is reused.
      if (transfer.end <= wanted.start) await transfer.exchange.release();
      await this.#keep(wanted);
    });
  }

  adopt(response: FetchResponse): void {
    this.#downloader.park(this.#file.adopt(response));
  }

  override readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number> {
    return this.#reads.run(() => super.readAt(buffer, offset, options), options?.signal);
  }

  requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(options, async (signal) => {
      const clamped = ranges.map(({ start, end }) => clampRange(start, end, this.size));
      if (!this.#triesRangeLists || this.seekable === false) return false;
      const isAnswered = await requestRanges(this.#file, clamped, consume, signal);
      this.#triesRangeLists &&= isAnswered;
      return isAnswered;
    });
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const tail = !this.#kept && this.#tail();
    if (tail && start >= tail.start) await abortable(this.#keep(tail), signal);

    const kept = this.#kept;
    if (kept && start < kept.start + kept.bytes.length && end > kept.start) {
      if (start < kept.start) yield* this.#downloader.download(start, kept.start, signal);
      yield* copyInChunks(kept.bytes.subarray(Math.max(0, start - kept.start), end - kept.start));
      start = kept.start + kept.bytes.length;
    }
    if (start < end) yield* this.#downloader.download(start, end, signal);
  }

  protected override dispose(): void {
    this.#downloader.park(undefined);
    this.#kept = undefined;
  }

  async #firstRequest(signal: AbortSignal): Promise<Transfer | undefined> {
    const { tail } = this.#settings;
    const suffix = tail && !IN_BROWSER ? await this.#file.requestSuffix(tail, signal) : undefined;
    const wanted = this.#tail();
    if (suffix && wanted && suffix.position === wanted.start) return suffix;
    await suffix?.exchange.release();
    // With the size in hand, a closed range stands in for the suffix. One byte tells the size.
    if (wanted)
      return wanted.end ? this.#file.request(wanted.start, wanted.end, signal) : undefined;
    return this.#file.request(0, tail ? 1 : FIRST_WINDOW, signal);
  }

  #tail(): ByteRange | undefined {
    const { size } = this;
    const { tail } = this.#settings;
    return tail && size !== undefined ? { start: Math.max(0, size - tail), end: size } : undefined;
  }

  /** Reads that want the same bytes share one fetch, and its failure is not remembered. */
  #keep({ start, end }: ByteRange): Promise<void> {
    const fetchAll = async (): Promise<void> => {
      const bytes = new Uint8Array(end - start);
      let count = 0;
      for await (const chunk of this.#downloader.download(start, end, this.lifetime)) {
        bytes.set(chunk, count);
        count += chunk.length;
      }
      this.#kept = { start, bytes: bytes.subarray(0, count) };
    };
    return (this.#keeping ??= fetchAll().finally(() => {
      this.#keeping = undefined;
    }));
  }
}
