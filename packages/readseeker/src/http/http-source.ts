import { platform } from '#platform';
import { BaseSource } from '../cursor/base-source.js';
import { copyInChunks } from '../cursor/from-bytes.js';
import { Limiter } from '../limiter.js';
import { FIRST_WINDOW } from '../sizes.js';
import { abortable } from '../signals.js';
import type { ByteRange, RangesResponse, ReadOptions, RemoteInfo } from '../source.js';
import { createClient, type Send } from './client.js';
import { download, park } from './download.js';
import type { Locator, OpenOptions } from './options.js';
import type { RemoteFile } from './remote-file.js';
import { request } from './request.js';
import { retry } from './retry.js';
import { resolveOptions, type Settings } from './settings.js';
import type { Transfer } from './transfer.js';
import { redact } from './url.js';
import { checkVersion } from './version.js';

/** A file at a URL, shared by a reader and its clones. It keeps the bytes that opened it. */
export class HttpSource extends BaseSource implements RemoteFile {
  declare readonly settings: Settings;
  declare readonly send: Send;
  declare size: number | undefined;
  declare seekable: boolean | undefined;
  requests = 0;
  bytesReceived = 0;

  /** A `readAt` holds its place to its last byte, which bounds the sockets that a flood opens. */
  readonly #reads: Limiter;
  readonly #url: string | undefined;
  #opening: RemoteInfo['opening'];
  contentEncoding: string | undefined;
  #keptStart = 0;
  #kept: Uint8Array = new Uint8Array();
  #keeping: Promise<void> | undefined;

  constructor(locator: Locator, options: OpenOptions, isTrusted: boolean) {
    super();
    this.#url = typeof locator === 'function' ? undefined : redact(locator);
    const { singleRequest, maxRequests, signal } = (this.settings = resolveOptions(options));
    this.send = createClient(this, locator, isTrusted);
    this.#reads = new Limiter(singleRequest ? 1 : maxRequests);
    if (singleRequest) this.seekable = false;
    checkVersion(this, options);
    this.closeOn(signal);
  }

  get remoteInfo(): RemoteInfo {
    const kept = { start: this.#keptStart, end: this.#keptStart + this.#kept.length };
    return { url: this.#url, kept: this.#kept.length ? kept : undefined, opening: this.#opening };
  }

  /** Learns the version from one GET, and keeps the head or the tail that it brings. */
  open(): Promise<void> {
    const { tail } = this.settings;
    return this.guard(undefined, async (signal) => {
      if (this.size !== undefined || this.settings.lazy) return;
      const began = performance.now();
      // Where the tail cannot be had at once, one byte tells the size, and a closed range follows.
      const attempt = async (): Promise<Transfer | undefined> =>
        (await platform.requestTail?.(this, signal)) ??
        (this.size ? undefined : request(this, 0, tail ? 1 : FIRST_WINDOW, signal));
      const transfer = await retry(attempt, this.settings, signal);
      const answered = performance.now();
      await park(this, transfer);

      const { size } = this;
      if (tail && size) await this.#keep(size - tail, size);
      // A body of unstated length may be a live one, which we must not wait on.
      else if (transfer && transfer.end < Infinity) {
        await this.#keep(0, Math.min(FIRST_WINDOW, transfer.end));
      }
      const bodyMs = performance.now() - answered;
      this.#opening = { firstByteMs: answered - began, bodyMs, bytes: this.#kept.length };
    });
  }

  override readAt(buffer: Uint8Array, offset: number, options?: ReadOptions): Promise<number> {
    return this.#reads.run(() => super.readAt(buffer, offset, options), options?.signal);
  }

  requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(
      options,
      async (signal) => platform.requestRanges?.(this, ranges, consume, signal) ?? false,
    );
  }

  protected async *chunks(
    start: number,
    end: number,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const { tail, size } = this.settings;
    if (tail && size && start >= size - tail) {
      await abortable(this.#keep(size - tail, size), signal);
    }
    const kept = this.#kept;
    const keptStart = this.#keptStart;
    if (start < keptStart + kept.length && end > keptStart) {
      if (start < keptStart) yield* download(this, start, keptStart, signal);
      yield* copyInChunks(kept.subarray(Math.max(0, start - keptStart), end - keptStart));
      start = keptStart + kept.length;
    }
    if (start < end) yield* download(this, start, end, signal);
  }

  protected override dispose(): Promise<void> | undefined {
    return park(this);
  }

  /** Fetches the bytes to keep, once for all who wait. A failure is not remembered. */
  #keep(start: number, end: number): Promise<void> {
    start = Math.max(0, start);
    const fetchAll = async (): Promise<void> => {
      const bytes = new Uint8Array(end - start);
      let count = 0;
      for await (const chunk of download(this, start, end, this.lifetime)) {
        bytes.set(chunk, count);
        count += chunk.length;
      }
      this.#kept = bytes.subarray(0, count);
      this.#keptStart = start;
    };
    return (this.#keeping ??= fetchAll().catch((error: unknown) => {
      this.#keeping = undefined;
      throw error;
    }));
  }
}
