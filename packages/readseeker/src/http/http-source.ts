import { clampRange, signalOf } from '../arguments.js';
import { FIRST_WINDOW } from '../cursor/read-window.js';
import { setProvenance } from '../identity.js';
import { Limiter } from '../limiter.js';
import { abortable, linkSignals } from '../signals.js';
import type {
  ByteRange,
  Bytes,
  Offset,
  RangesResponse,
  ReadOptions,
  RemoteInfo,
} from '../source.js';
import { BaseSource } from '../sources/base-source.js';
import { copyInChunks } from '../sources/bytes.js';
import type { FetchResponse } from '../transport/fetch.js';
import { Client } from './client.js';
import { type Locator, type OpenOptions, resolveOptions, type Settings } from './options.js';
import { RemoteFile } from './remote-file.js';
import { NamedUrl } from './target.js';

interface Kept extends ByteRange {
  readonly bytes: Uint8Array;
}

/** Makes a `Source` of a remote file, for a reader and its clones. It keeps the bytes that opened it. */
export class HttpSource extends BaseSource {
  readonly #settings: Settings;
  readonly #namedUrl: NamedUrl;
  readonly #client: Client;
  readonly #file: RemoteFile;
  /** A `readAt` holds its place to its last byte, which bounds the sockets that a flood opens. */
  readonly #reads: Limiter;
  #kept: Kept | undefined;
  #keeping: Promise<Kept> | undefined;
  #opening: RemoteInfo['opening'];

  /** `isTrusted` is false when `locator` may be where a redirect led, not what was asked for. */
  constructor(locator: Locator, options: OpenOptions, isTrusted: boolean) {
    super();
    const settings = resolveOptions(options);
    this.#settings = settings;
    this.#namedUrl = new NamedUrl(locator, isTrusted, settings.idleTimeout);
    this.#client = new Client(this.#namedUrl, settings);
    this.#file = new RemoteFile(this.#client, settings);
    this.#reads = new Limiter(settings.singleRequest ? 1 : settings.maxRequests);
    this.closeOn(settings.signal, { weak: true });
    setProvenance(this, () => this.#client.provenance);
  }

  get size(): number | undefined {
    return this.#file.version.size;
  }

  get etag(): string | undefined {
    return this.#file.version.etag;
  }

  get lastModified(): string | undefined {
    return this.#file.version.lastModified;
  }

  get contentType(): string | undefined {
    return this.#file.version.contentType;
  }

  get contentEncoding(): string | undefined {
    const coding = this.#file.version.contentEncoding;
    return coding === 'identity' ? undefined : coding;
  }

  get seekable(): boolean | undefined {
    return this.#file.seekable;
  }

  get remoteInfo(): RemoteInfo {
    const kept = this.#kept && { start: this.#kept.start, end: this.#kept.end };
    const { refusesLists } = this.#file;
    const { validate } = this.#settings;
    return { url: this.#namedUrl.safeUrl, kept, validate, refusesLists, opening: this.#opening };
  }

  get requests(): number {
    return this.#client.requests;
  }

  get bytesReceived(): number {
    return this.#client.bytesReceived;
  }

  get signal(): AbortSignal | undefined {
    return this.#settings.signal;
  }

  /** Learns the version from one GET, and keeps the head or the tail that it brings. */
  open(): Promise<void> {
    const { tail, lazy } = this.#settings;
    return this.guard(undefined, async (signal) => {
      if (lazy || this.size !== undefined) return;
      const began = performance.now();
      const body = await this.#file.open(signal);
      const answered = performance.now();

      if (tail > 0 && this.size !== undefined) await this.#keep(this.size - tail, this.size);
      // A body of unstated length may be a live one, which we must not wait on.
      else if (body && body.end < Infinity) await this.#keep(0, Math.min(FIRST_WINDOW, body.end));

      const bytes = this.#kept?.bytes.length ?? 0;
      this.#opening = {
        firstByteMs: answered - began,
        bodyMs: performance.now() - answered,
        bytes,
      };
    });
  }

  adopt(response: FetchResponse): void {
    this.#file.adopt(response);
  }

  override async readAt(buffer: Bytes, offset: Offset, options?: ReadOptions): Promise<number> {
    return this.#reads.run(() => super.readAt(buffer, offset, options), signalOf(options));
  }

  requestRanges(
    ranges: readonly ByteRange[],
    consume: (response: RangesResponse) => Promise<void>,
    options?: ReadOptions,
  ): Promise<boolean> {
    return this.guard(options, (signal) => {
      const clamped = ranges.map(({ start, end }) => clampRange(start, end, this.size));
      return this.#file.readList(clamped, consume, signal);
    });
  }

  protected chunks(start: number, end: number, signal: AbortSignal): AsyncIterable<Uint8Array> {
    // With `size`, opening sent nothing, so the first read in the tail fetches it.
    const { tail, size } = this.#settings;
    if (tail > 0 && size !== undefined && start >= size - tail) {
      return this.#readThrough(this.#keep(size - tail, size), { start, end }, signal);
    }
    const kept = this.#kept;
    if (kept && start < kept.end && end > kept.start) {
      return this.#readThrough(kept, { start, end }, signal);
    }
    return this.#file.read(start, end, signal);
  }

  /** A reader's signal always aborts before this source closes, and linking the two is costly. */
  protected override signalFor(options: ReadOptions | undefined): ReturnType<typeof linkSignals> {
    return linkSignals(options?.signal ?? this.lifetime, undefined);
  }

  protected override dispose(): Promise<void> {
    return this.#file.close();
  }

  /** Serves a range that overlaps the kept bytes, and fetches only what lies around them. */
  async *#readThrough(
    keeping: Kept | Promise<Kept>,
    { start, end }: ByteRange,
    signal: AbortSignal,
  ): AsyncIterable<Uint8Array> {
    const kept = await abortable(keeping, signal);
    if (start < kept.start) yield* this.#file.read(start, kept.start, signal);
    yield* copyInChunks(kept.bytes.subarray(Math.max(0, start - kept.start), end - kept.start));
    if (end > kept.end) yield* this.#file.read(Math.max(start, kept.end), end, signal);
  }

  /** Fetches the bytes to keep, once for all who wait. A failure is not remembered. */
  #keep(start: number, end: number): Promise<Kept> {
    this.#keeping ??= this.#fetchKept(Math.max(0, start), end).catch((error: unknown) => {
      this.#keeping = undefined;
      throw error;
    });
    return this.#keeping;
  }

  async #fetchKept(start: number, end: number): Promise<Kept> {
    const bytes = new Uint8Array(end - start);
    let count = 0;
    for await (const chunk of this.#file.read(start, end, this.lifetime)) {
      bytes.set(chunk, count);
      count += chunk.length;
    }
    const kept = { start, end: start + count, bytes: bytes.subarray(0, count) };
    if (count > 0) this.#kept = kept;
    return kept;
  }
}
